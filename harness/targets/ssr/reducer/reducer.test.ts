import {expect, test} from 'vitest';
import {pageGenerator} from '../../../../generators/page/index.js';
import {sampleAt} from '../../../../generators/choices.js';
import {parseCase} from '../../../case/parse.js';
import type {Case} from '../../../case/types.js';
import {shrink} from '../../../shrink/shrink.js';
import {outlineOf} from '../outline/outline.js';
import {bytesOf, holds, isBoundary, isElement, isWait, type Part} from '../outline/parts.js';
import {pageCase} from '../testing/pages.js';
import {pageReducer} from './index.js';

type Fails = (outline: Part[], source: string) => boolean;

/** Shrinks against a stand-in for a bug, and sees to it that no invalid page is ever tried. */
async function shrunk(testCase: Case, fails: Fails): Promise<string> {
  const stillFails = async (candidate: Case) => {
    const file = parseCase(candidate);
    expect(pageReducer.violations(file)).toEqual([]);
    return fails(outlineOf(file), candidate.source);
  };
  expect(await stillFails(testCase)).toBe(true);
  const result = await shrink({testCase, reducer: pageReducer, stillFails});
  expect(result.complete).toBe(true);
  return result.testCase.source;
}

const waitsInBoundary: Fails = outline => holds(outline, part => isBoundary(part) && holds(part.children, isWait));

test('generated pages with one cause end as one file', async () => {
  const arbitrary = pageGenerator.arbitrary({react: '19.3.1'});
  const cases = Array.from({length: 20}, (_, index): Case => ({
    path: '/case.jsx',
    target: 'ssr',
    source: sampleAt(arbitrary, 3, index).source,
  }));
  const failing = cases.filter(one => waitsInBoundary(outlineOf(parseCase(one)), one.source)).slice(0, 8);
  expect(failing).toHaveLength(8);
  // A component that is given no `data` would throw, which the outline does not see.
  const runs: Fails = (outline, source) =>
    waitsInBoundary(outline, source) && source.includes('data={data}') && source.includes('data.read(');
  const results = new Set<string>();
  for (const one of failing) if (runs(outlineOf(parseCase(one)), one.source)) results.add(await shrunk(one, runs));
  expect([...results]).toHaveLength(1);
  expect([...results][0]!.trim().split('\n').length).toBeLessThanOrEqual(15);
});

test('keeps the scaffold that a cell needs, in its plainest tags', async () => {
  const page = pageCase(
    '<html><head /><body><section><table><tfoot><tr><th>a</th><th /></tr></tfoot></table></section></body></html>',
  );
  const source = await shrunk(page, outline => holds(outline, part => isElement(part, 'td', 'th')));
  expect(source.replace(/\s/g, '')).toContain('<table><tbody><tr><td/></tr></tbody></table>');
  expect(source).not.toMatch(/html|section/);
});

test('lifts content out of a scaffold that it does not need', async () => {
  const page = pageCase(
    '<table><tbody><tr><td><svg><foreignObject><hr /></foreignObject></svg></td></tr></tbody></table>',
  );
  expect(await shrunk(page, outline => holds(outline, part => isElement(part, 'hr')))).toContain('return <hr />;');
});

test('moves the bytes that a failure needs into one long text, of the least length', async () => {
  const page = pageCase("<p title=\"some\"><b>{'x'.repeat(300)}</b><i>word</i>{'y'.repeat(280)}</p>");
  expect(await shrunk(page, outline => bytesOf(outline) > 610)).toContain("return 'a'.repeat(611);");
});

test('moves what always waits into its component', async () => {
  const page = pageCase('<Suspense><Wait data={data} id="b"><hr /></Wait></Suspense>');
  const waitsForRule: Fails = outline =>
    holds(outline, part => isWait(part) && holds(part.children, inner => isElement(inner, 'hr')));
  const source = await shrunk(page, (outline, text) => waitsInBoundary(outline, text) && waitsForRule(outline, text));
  expect(source.replace(/\s+/g, ' ')).toContain("data.read('a'); return <hr />;");
});

test('drops steps, options and resources, and renames the rest', async () => {
  const entry = `resources: {first: 'one', second: {reject: 'no'}, third: 'three'}, options: {nonce: 'n', progressiveChunkSize: 64},
    schedule: ['backpressure 3000', 'pipe', 'settle third first (tasks)', 'hydrate transition late', 'settle second']`;
  const page = pageCase(
    '<Suspense><Wait data={data} id="first" /><Wait data={data} id="second" /></Suspense>',
    '',
    entry,
  );
  const source = await shrunk(
    page,
    (outline, text) =>
      holds(outline, part => isWait(part) && part.rejects) && /backpressure/.test(text) && /progressive/.test(text),
  );
  expect(source.replace(/\s|,(?=\s*\})/g, '')).toContain(
    "resources:{a:{reject:'a'}},options:{progressiveChunkSize:0},schedule:['backpressure1']",
  );
});
