import type {AuditProps} from '../audit/types.js';
import type {FuzzOptions} from '../../options/schema.js';

/** Each key but `props` is a flag, in camel case. */
export interface Config extends FuzzOptions {
  /** Arbitraries for the props that `audit` cannot derive from their types. */
  props?: AuditProps;
}

export function defineConfig(config: Config): Config {
  return config;
}
