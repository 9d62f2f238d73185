import type {FuzzOptions} from '../../options/schema.js';
import type {Config} from './define.js';

/** Flags win. `configured` names what the config alone gave, which also gives way to what a case records. */
export function underFlags(config: Config, flags: FuzzOptions): Config & {configured: string[]} {
  const given = Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== undefined));
  const alias = config.alias && flags.alias && {...config.alias, ...flags.alias};
  return {...config, ...given, ...(alias && {alias}), configured: Object.keys(config).filter(key => !(key in given))};
}
