import {distance} from 'fastest-levenshtein';
import {z} from 'zod';
import {fuzzOptionsSchema, validated} from '../../options/schema.js';
import {InputError} from '../../case/errors.js';
import type {Config} from './define.js';

const PERCENTAGE = 'expected a number from 0 to 100';

// `audit` checks `props` itself.
const configSchema = fuzzOptionsSchema.extend({
  minCoverage: z.number({error: PERCENTAGE}).min(0, {error: PERCENTAGE}).max(100, {error: PERCENTAGE}).optional(),
  testCommand: z.string({error: 'expected text'}).optional(),
  props: z.custom<Config['props']>().optional(),
  answers: z.record(z.string(), z.json(), {error: "expected JSON by request, as in {'GET /users': []}"}).optional(),
});

/**
 * A key without case, dashes or a leading "no", so that `--no-shrink` suggests `shrink`, and `max_findings` suggests
 * `maxFindings`.
 */
function spelling(key: string): string {
  return key
    .replace(/^-*no(?=[-_A-Z])/, '')
    .replace(/[-_]/g, '')
    .toLowerCase();
}

function nearestKey(unknown: string, keys: string[]): string {
  const away = (key: string): number => distance(spelling(unknown), spelling(key)) / (unknown.length + key.length);
  return keys.reduce((best, key) => (away(key) < away(best) ? key : best));
}

/** What `$schema` can point at. The build writes it to dist/config.schema.json. */
export function configAsJsonSchema(): object {
  return z.toJSONSchema(fuzzOptionsSchema.extend({$schema: z.string().optional()}), {io: 'input', target: 'draft-7'});
}

export function validConfig(value: unknown, file: string): Config {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    const wanted = file.toLowerCase().endsWith('.json')
      ? 'hold an object'
      : 'end in `export default defineConfig({…})`';
    throw new InputError(`${file}: a config file must ${wanted}`);
  }
  // Editors read this key.
  const {$schema: _, ...options} = value as {$schema?: unknown};
  const keys = Object.keys(configSchema.shape);
  const unknown = Object.keys(options).find(key => !keys.includes(key));
  if (unknown !== undefined) {
    throw new InputError(
      `${file}: unknown key ${JSON.stringify(unknown)}; did you mean "${nearestKey(unknown, keys)}"?`,
    );
  }
  return validated(configSchema, options, key => `${file}: ${key}`);
}
