import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {findEntryPoint, parseCase, targetOf} from '../../harness/case/parse.js';
import {parseStep, readSchedule} from '../../harness/case/schedule.js';
import {resourcesOf} from '../../harness/targets/ssr/outline/resources.js';
import {pageReducer} from '../../harness/targets/ssr/reducer/index.js';
import type {GeneratorOptions} from '../../harness/targets/types.js';
import {arbitraryFrom, sampleAt} from '../choices.js';
import {type NodeConstruct, pageGenerator, scheduleArbitrary, writePage} from './index.js';
import {PAGE_CONSTRUCTS} from './page.js';

const path = '/case.jsx';

function sample(options: GeneratorOptions, count: number) {
  const arbitrary = pageGenerator.arbitrary(options);
  return Array.from({length: count}, (_, index) => sampleAt(arbitrary, 1, index));
}

describe('every construct', () => {
  const cases = sample({react: '19.3.1'}, 2500);

  test('has a name of its own', () => {
    expect(new Set(pageGenerator.constructs).size).toBe(pageGenerator.constructs.length);
  });

  test.each(pageGenerator.constructs)('%s is reached, in valid pages', name => {
    const holders = cases.filter(({constructs}) => constructs.includes(name));
    expect(holders.length).toBeGreaterThanOrEqual(5);
    for (const {source} of holders.slice(0, 5)) {
      const file = parseCase({path, source});
      const keys = resourcesOf(file).map(({key}) => key);
      expect(pageReducer.violations(file), source).toEqual([]);
      expect(readSchedule(path, findEntryPoint(file)!, keys)).toBeDefined();
    }
  });
});

test('leaves out what a version lacks', () => {
  const cases = sample({react: '18.2.0'}, 400);
  const later = PAGE_CONSTRUCTS.filter(({since}) => since).map(({name}) => name);
  expect(cases.flatMap(({constructs}) => constructs).filter(name => later.includes(name))).toEqual([]);
  for (const {source} of cases)
    expect(source).not.toMatch(/\buse\(|Activity|useOptimistic|useActionState|preload|precedence|10n/);
});

test('keeps an avoided construct out of most cases, but not all', () => {
  const holders = (avoid: string[]) =>
    sample({react: '19.3.1', avoid}, 600).filter(({constructs}) => constructs.includes('boundary')).length;
  expect(holders([])).toBeGreaterThan(150);
  expect(holders(['boundary'])).toBeGreaterThan(0);
  expect(holders(['boundary'])).toBeLessThan(40);
});

test('one seed gives one case', () => {
  expect(sample({react: '19.3.1'}, 20)).toEqual(sample({react: '19.3.1'}, 20));
});

test("takes another target's nodes and entry point", () => {
  const guest: NodeConstruct = {
    name: 'guest',
    share: 1,
    weight: 1000,
    leaf: true,
    fits: slot => slot.content === 'flow',
    write: page => `<${page.module.component('Guest', '', ['return useId();'], ['useId'])} />`,
  };
  const extension = {nodes: [guest], entryPoint: 'FULLSTACK_ENTRYPOINT'} as const;
  const {source, constructs} = sampleAt(
    arbitraryFrom(choices => writePage(choices, {react: '19.3.1'}, extension)),
    1,
    0,
  );
  expect(constructs).toContain('guest');
  expect(source).toContain('<Guest />');
  expect(targetOf(parseCase({path, source}), path)).toBe('fullstack');
});

test('a schedule settles each resource once, whatever its key', () => {
  const keys = ['a', 'two words', '(tasks)'];
  const settlesEachOnce = fc.property(scheduleArbitrary(keys, {react: '19.3.1'}), schedule => {
    const steps = schedule.map(step => parseStep(step));
    const settled = steps.flatMap(step => (step.kind === 'settle' || step.kind === 'ready' ? step.keys : []));
    expect(settled.toSorted()).toEqual(keys.toSorted());
  });
  fc.assert(settlesEachOnce, {seed: 1, numRuns: 300});
});
