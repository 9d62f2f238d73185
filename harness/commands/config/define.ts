import type {AuditProps} from '../audit/types.js';
import type {FuzzOptions} from '../../options/schema.js';

/** Each key but `props` and `answers` is a flag, in camel case. */
export interface Config extends FuzzOptions {
  minCoverage?: number;
  testCommand?: string;
  /** Arbitraries for the props that `audit` cannot derive from their types. */
  props?: AuditProps;
  /** The JSON that answers an audited app's requests, by `METHOD /path`. */
  answers?: Record<string, unknown>;
}

export function defineConfig(config: Config): Config {
  return config;
}
