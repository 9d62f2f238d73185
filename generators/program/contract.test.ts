import {readdirSync} from 'node:fs';
import {beforeAll, describe, expect, test, vi} from 'vitest';
import {CONSTRUCTS} from './constructs/index.js';
import {runFrozen} from './testing/run.js';
import {largePrograms, mayThrow} from './testing/samples.js';

const programs = largePrograms(1, 3000);
const runs = new Map<object, ReturnType<typeof runFrozen>>();

beforeAll(() => {
  // React warns about lists without keys, which programs hold on purpose.
  vi.spyOn(console, 'error').mockImplementation(() => {});
});

describe('every construct', () => {
  test.each(CONSTRUCTS.map(({name}) => name))('%s is reached, in a program that runs', async name => {
    const holders = programs.filter(({constructs}) => constructs.includes(name));
    expect(holders.length).toBeGreaterThan(0);
    const program = holders.find(each => !mayThrow(each)) ?? holders[0];
    if (!runs.has(program)) runs.set(program, runFrozen(program, false));
    const {errors} = await runs.get(program)!;
    const unplanned = mayThrow(program) ? errors.filter(error => /^(Reference|Syntax)Error/.test(error)) : errors;
    expect(unplanned, program.source).toEqual([]);
  });

  test('is in a file of its own name, and in its list', () => {
    const files = readdirSync(new URL('constructs', import.meta.url), {recursive: true, encoding: 'utf8'});
    const names = files.flatMap(file => /([\w-]+)\.ts$/.exec(file)?.[1] ?? []).filter(name => name !== 'index');
    expect(CONSTRUCTS.map(({name}) => name)).toEqual(names.sort());
  });
});

test('about a tenth of programs hold syntax that Babel 1.0.0 declines', () => {
  const declined = CONSTRUCTS.filter(construct => construct.declined).map(({name}) => name);
  const share =
    programs.filter(({constructs}) => constructs.some(name => declined.includes(name))).length / programs.length;
  expect(share).toBeGreaterThan(0.04);
  expect(share).toBeLessThan(0.12);
});

test('some programs are TypeScript, and some run in production or under StrictMode', () => {
  expect(programs.some(({extension}) => extension === '.tsx')).toBe(true);
  for (const pragma of ['// @build production\n', '// @strict\n'])
    expect(programs.some(({source}) => source.startsWith(pragma))).toBe(true);
});
