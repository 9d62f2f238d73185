import {z} from 'zod';
import {InputError} from '../case/errors.js';
import {TARGET_CHOICES, TARGET_NAMES} from '../targets/index.js';

const SECONDS_PER_UNIT: Record<string, number> = {'': 1, s: 1, m: 60, h: 3600};
const DURATION = /^(\d+(?:\.\d+)?)([smh]?)$/;
const SHARD = /^(\d+)\/(\d+)$/;
/** The longest that a timer can wait is about 24 days. */
const MAX_SECONDS = 20 * 24 * 3600;

export function secondsOf(time: string | number): number {
  const [, amount, unit = ''] = DURATION.exec(String(time)) ?? [];
  return Number(amount) * (SECONDS_PER_UNIT[unit] ?? NaN);
}

export function shardOf(text: string): {index: number; count: number} {
  const [, index, count] = SHARD.exec(text) ?? [];
  return {index: Number(index), count: Number(count)};
}

function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): z.ZodInt {
  const error = `expected a whole number from ${min}${max < Number.MAX_SAFE_INTEGER ? ` to ${max}` : ''}`;
  return z.int({error}).min(min, {error}).max(max, {error});
}

const text = z.string({error: 'expected text'}).min(1, {error: 'expected text, not nothing'});
const flag = z.boolean({error: 'expected true or false'});
const TIME_ERROR = 'expected a time such as 90s, 10m or 6h';

/** The options of every command that runs cases. Each is named as its flag is, in camel case. */
export const checkOptionsSchema = z
  .strictObject({
    compiler: text,
    react: text,
    baseline: text,
    corpus: text,
    shippedCorpus: flag,
    compilerOptions: z.record(z.string(), z.json(), {error: 'expected a JSON object'}),
    mode: z.enum(['infer', 'all', 'annotation'], {error: 'expected infer, all or annotation'}),
    alias: z.record(z.string(), text, {error: 'expected paths by import name'}),
    wrapper: text,
    app: text,
    bailouts: flag,
    compilerOff: flag,
    jobs: wholeNumber(1, 1024),
    browser: flag,
    chrome: text,
  })
  .partial();

export const fuzzOptionsSchema = z
  .strictObject({
    ...checkOptionsSchema.shape,
    target: z.enum(TARGET_NAMES, {error: `expected ${TARGET_CHOICES}`}),
    seed: wholeNumber(0),
    runs: wholeNumber(1),
    time: z
      .union([z.string(), z.number()], {error: TIME_ERROR})
      .refine(time => secondsOf(time) > 0 && secondsOf(time) <= MAX_SECONDS, {error: TIME_ERROR}),
    shard: text.refine(shard => shardOf(shard).index >= 1 && shardOf(shard).index <= shardOf(shard).count, {
      error: 'expected i/n with i from 1 to n, such as 2/4',
    }),
    out: text,
    previous: text,
    since: text,
    maxFindings: wholeNumber(1),
    shrink: flag,
    varyOptions: flag,
    focus: flag,
    seeds: z.union([text, z.array(text).min(1)], {error: 'expected a path, or a list of paths'}),
    /** Whether to try new findings in Chromium, when one is at hand. */
    confirm: flag,
  })
  .partial();

export type CheckOptions = z.infer<typeof checkOptionsSchema>;
export type FuzzOptions = z.infer<typeof fuzzOptionsSchema>;

/** `nameOf` says where a key came from: `--max-findings`, or `lockstep.config.ts: maxFindings`. */
export function validated<T>(schema: z.ZodType<T>, value: unknown, nameOf: (key: string) => string): T {
  const parsed = schema.safeParse(value, {reportInput: true});
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  if (issue?.code === 'unrecognized_keys') throw new InputError(`${nameOf(String(issue.keys[0]))}: unknown option`);
  const key = String(issue?.path[0] ?? 'options');
  throw new InputError(`${nameOf(key)}: ${issue?.message}, not ${JSON.stringify(issue?.input)}`);
}
