import fc from 'fast-check';
import {expect, test} from 'vitest';
import {InputError} from './errors.js';
import {findEntryPoint, parseCase} from './parse.js';
import {keepResources, MAX_STEPS, parseStep, readSchedule, RENDERERS, type Step, withSchedule} from './schedule.js';

const SEEDED = {seed: 1, numRuns: 300};
const path = 'a.tsx';
const keys = fc.array(fc.oneof(fc.string({unit: 'binary'}), fc.constantFrom('a', '(tasks)', '"', "'", 'b c', '1')), {
  minLength: 1,
});
const count = fc.integer({min: 1, max: 999_999_999});
const step: fc.Arbitrary<Step> = fc.oneof(
  fc.record({kind: fc.constantFrom('pipe', 'pipe now', 'drain', 'abort', 'resume', 'hold timers', 'load styles')}),
  fc.record({kind: fc.constant('render'), renderer: fc.constantFrom(...RENDERERS)}),
  fc.record({kind: fc.constantFrom('ready', 'supply'), keys}),
  fc.record({kind: fc.constant('settle'), keys, gap: fc.constantFrom('none', 'microtasks', 'tasks')}),
  fc.record({kind: fc.constantFrom('backpressure', 'chunks', 'cut'), bytes: count}),
  fc.record({
    kind: fc.constant('hydrate'),
    transition: fc.boolean(),
    data: fc.constantFrom('ready', 'microtask', 'late'),
  }),
  fc.record({kind: fc.constantFrom('click', 'toggle', 'submit', 'hover'), target: count}),
  fc.record({
    kind: fc.constant('type'),
    target: count,
    text: fc.oneof(fc.string({unit: 'binary'}), fc.constantFrom('St. Gallen', '"', 'a  b')),
  }),
  fc.record({kind: fc.constant('update'), transition: fc.boolean()}),
  fc.record({kind: fc.constantFrom('disconnect', 'hide tab', 'normalize', 'resume prerender')}),
);

const entryOf = (source: string) => findEntryPoint(parseCase({path, source}))!;
const caseWith = (fields: string) => `export const SSR_ENTRYPOINT = {${fields}};`;
const read = (fields: string) => readSchedule(path, entryOf(caseWith(fields)), ['a']);

test('a schedule written into a case reads back the same', () => {
  const fields = fc.constantFrom('', 'fn', 'fn,', '\n  fn,\n', "schedule: ['pipe'], fn");
  fc.assert(
    fc.property(fc.array(step), fields, (schedule, others) => {
      const written = withSchedule(caseWith(others), entryOf(caseWith(others)), schedule);
      expect(readSchedule(path, entryOf(written))).toEqual(schedule);
    }),
    SEEDED,
  );
});

test('any text gives a step or an error of one line', () => {
  const word = fc.oneof(
    fc.string(),
    fc.constantFrom('settle', 'hydrate', 'cut', 'render', 'late', '0', '"', '(tasks)', '\n'),
  );
  fc.assert(
    fc.property(fc.array(word, {maxLength: 4}), words => {
      let parsed: Step;
      try {
        parsed = parseStep(words.join(' '));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect((error as Error).message).toMatch(/^schedule: bad schedule step [^\n]+$/);
        return;
      }
      expect(words.join(' ')).toContain(parsed.kind);
    }),
    SEEDED,
  );
});

test.each([
  ["schedule: ['wait']", /^a.tsx:1:43: bad schedule step "wait": the steps are abort, /],
  ["schedule: ['cut 0']", /cut takes a number of bytes, from 1/],
  ["schedule: ['settle b']", /the schedule names "b", which is not in resources/],
  ['schedule: [1]', /must be a string literal/],
  ['schedule: steps', /must be a literal list/],
  [`schedule: [${"'pipe',".repeat(MAX_STEPS + 1)}]`, /501 steps; the limit is 500/],
])('refuses bad schedule %#', (fields, message) => {
  expect(() => read(fields)).toThrow(message);
});

test('an empty schedule is not a missing one', () => {
  expect([read('fn'), read('schedule: [] as const')]).toEqual([undefined, []]);
});

test('a resource leaves with its steps', () => {
  const schedule = ['settle a b', 'supply b', 'pipe'].map(text => parseStep(text));
  expect(keepResources(schedule, ['a'])).toEqual([parseStep('settle a'), parseStep('pipe')]);
});
