import type {FuzzOptions} from '../../options/schema.js';
import type {Config} from './define.js';

/** Flags win. `configured` names what the config alone gave, which also gives way to what a case records. */
export function underFlags(config: Config, flags: FuzzOptions): Config & {configured: string[]} {
  const given = Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== undefined));
  const alias = config.alias && flags.alias && {...config.alias, ...flags.alias};
  // Each of these names the older subject, so a flag for one replaces a configured other.
  const older = flags.baseline ? {since: undefined} : flags.since ? {baseline: undefined} : {};
  return {
    ...config,
    ...older,
    ...given,
    ...(alias && {alias}),
    configured: Object.keys(config).filter(key => !(key in given)),
  };
}
