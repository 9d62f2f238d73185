import fc from 'fast-check';
import {expect, test} from 'vitest';
import {propSourceOf, readArbitraries} from '../given-props.js';
import {sequenceAt} from './generate.js';
import {printLiteral} from './literal.js';
import {printCase} from './print-case.js';
import {printInline} from './print-value.js';
import {imported} from './references.js';
import {shrinkSequence} from './shrink.js';

const field = (name, shape, optional = false) => ({name, shape, optional});
const row = {kind: 'object', fields: [field('id', {kind: 'number'}), field('note', {kind: 'string'}, true)]};
const props = {
  kind: 'object',
  fields: [field('rows', {kind: 'array', item: row}), field('default', row), field('onPick', {kind: 'callback'}, true)],
};
const component = {file: '/app/List.tsx', exportName: 'List', name: 'List', props, isClass: false};
const placement = {fn: imported(component.file, 'List'), providers: [], parents: [], setUp: []};
const caseOf = sequence => ({
  path: '/app/case.jsx',
  source: printCase(placement, sequence, '/app/case.jsx'),
  target: 'compiler',
});

function entryOf({source}) {
  const body = source
    .replace(/^import .*/, 'const List = null;')
    .replace('export const FIXTURE_ENTRYPOINT =', 'return');
  return new Function(body)();
}

test('what did not change between renders is the same object, and keys are distinct', () => {
  const seen = {sameProps: 0, sameList: 0, sameRowInNewList: 0};
  for (let index = 0; index < 40; index++) {
    const sequence = sequenceAt({shape: props}, 1, index);
    const renders = entryOf(caseOf(sequence)).sequentialRenders;
    expect(caseOf(sequenceAt({shape: props}, 1, index))).toEqual(caseOf(sequence));
    for (const [at, now] of renders.entries()) {
      expect(new Set(now.rows.map(({id}) => id)).size).toBe(now.rows.length);
      const before = renders[at - 1];
      if (before === now) seen.sameProps++;
      else if (before?.rows === now.rows) seen.sameList++;
      else if (before?.rows.some(item => now.rows.includes(item))) seen.sameRowInNewList++;
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
});

test('a sequence shrinks to what its failure needs, and keeps its required props', async () => {
  const fails = testCase => {
    const {sequentialRenders, events} = entryOf(testCase);
    return sequentialRenders.some(({rows}) => rows.length > 0) && events.flat().some(event => 'click' in event);
  };
  const entry = entryOf(
    await shrinkSequence(sequenceAt({shape: props}, 1, 4), caseOf, async testCase => fails(testCase), 100),
  );
  expect(entry.sequentialRenders).toEqual([{rows: [{id: expect.any(Number)}], default: {id: expect.any(Number)}}]);
  expect(entry.events).toEqual([[{click: 0}]]);
});

test("a value from the user's arbitrary survives being printed", () => {
  const anything = fc.anything({withBigInt: true, withDate: true, withMap: true, withSet: true});
  fc.assert(
    fc.property(anything, value => void expect(new Function(`return ${printLiteral(value, 'a')}`)()).toEqual(value)),
    {seed: 1},
  );
  const methods = {
    twice(n) {
      return n * 2;
    },
    half: n => n / 2,
  };
  const copy = new Function(`return ${printLiteral(methods, 'a')}`)();
  expect([copy.twice(4), copy.half(4)]).toEqual([8, 2]);
  expect(() => printLiteral(new (class Store {})(), 'store')).toThrow("the arbitrary for 'store' gives a Store");
});

test('an arbitrary replaces one prop, or gives several together', () => {
  const printed = given => {
    const {shape, whole} = propSourceOf(component, readArbitraries(given));
    return sequenceAt({shape, whole}, 1, 0).map(step => printInline(step.props));
  };
  for (const code of printed(f => ({List: {rows: f.constant('mine')}})))
    expect(code).toMatch(/default: \{id.*rows: "mine"/);
  for (const code of printed({List: fc.nat().map(n => ({low: n, high: n}))}))
    expect(code).toMatch(/^\{low: (\d+), high: \1, rows/);
  expect(() => readArbitraries({List: {rows: [1]}})).toThrow('props.List.rows: expected a fast-check arbitrary');
});
