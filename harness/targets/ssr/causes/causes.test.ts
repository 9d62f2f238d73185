import {globSync} from 'tinyglobby';
import {describe, expect, test} from 'vitest';
import {pageGenerator} from '../../../../generators/page/index.js';
import {parseCase} from '../../../case/parse.js';
import {readPragmas} from '../../../case/pragmas.js';
import {printFile} from '../../../case/print.js';
import {readCase} from '../../../case/read.js';
import type {Case} from '../../../case/types.js';
import {resolveCompiler, resolveReact} from '../../../subjects/resolve.js';
import {checkSsr} from '../oracle.js';
import {pageReducer} from '../reducer/index.js';
import {pageCase} from '../testing/pages.js';
import {pageCauses} from './index.js';

const subjects = {compiler: await resolveCompiler(), react: await resolveReact()};
const entries = globSync('corpus/ssr/*.jsx').map(file => {
  const testCase = readCase(file);
  return {file, testCase, pragmas: readPragmas(testCase)};
});

async function openDifferences(testCase: Case) {
  const {verdict, differences} = await checkSsr({testCase, settings: {subjects}}, () => {});
  expect(['same', 'differs']).toContain(verdict);
  return differences.filter(({conclusive}) => !conclusive);
}

describe.each(pageCauses.repairs)('the repair $name', repair => {
  const naming = entries.filter(({pragmas}) => pragmas.repair.includes(repair.name));

  // That it cures them is tested with the corpus.
  test('takes the trigger out of each entry that names it', () => {
    expect(naming).not.toEqual([]);
    for (const {testCase} of naming) {
      const file = parseCase(testCase);
      expect(repair.apply(file)).toBe(true);
      const repaired = {...testCase, source: printFile(file)};
      expect(repair.apply(parseCase(repaired))).toBe(false);
      expect(pageReducer.violations(parseCase(repaired))).toEqual([]);
    }
  });

  test('leaves the regression cases alone', () => {
    // One that is limited to later versions may hold the trigger of a bug that earlier ones had.
    const sound = entries.filter(({pragmas}) => pragmas.fails.length === 0 && pragmas.react === undefined);
    expect(sound.filter(({testCase}) => repair.apply(parseCase(testCase))).map(({file}) => file)).toEqual([]);
  });
});

const waitFor = (id: string, children = '') => `<Wait data={data} id="${id}">${children}</Wait>`;

// An entry holds one spelling of its bug.
test.each([
  [
    'rejection-under-backpressure',
    `<div><Suspense>${waitFor('a', `<div>${waitFor('b')}</div>`)}</Suspense></div>`,
    "resources: {a: 'a', b: {reject: 'a'}}, schedule: ['render prerender', 'resume', 'settle a', 'settle b']",
  ],
  [
    'abort-misses-fallback',
    `<div><Suspense fallback={<Suspense>${waitFor('a')}</Suspense>}>${waitFor('b', 'a'.repeat(500))}</Suspense></div>`,
    "resources: {a: 'a', b: 'b'}, schedule: ['settle b', 'abort']",
  ],
  ['title-beside-text', '<svg><foreignObject>a<title />a</foreignObject></svg>', 'resources: {}, schedule: []'],
  [
    'late-view-transition-child',
    `<div><ViewTransition><Suspense>${waitFor('a', '<div />')}<meta /></Suspense></ViewTransition></div>`,
    "resources: {a: 'a'}, schedule: ['render prerender', 'resume']",
  ],
])('%s also cures %s', async (name, tree, entry) => {
  const testCase = pageCase(tree, "import {ViewTransition} from 'react';", entry);
  const repair = pageCauses.repairs.find(each => each.name === name)!;
  const differences = await openDifferences(testCase);
  expect(differences).not.toEqual([]);
  expect(differences.filter(difference => !repair.explains(difference))).toEqual([]);
  const file = parseCase(testCase);
  repair.apply(file);
  expect(await openDifferences({...testCase, source: printFile(file)})).toEqual([]);
});

test('the corpus names only constructs and repairs that exist', () => {
  const known = [...pageGenerator.constructs, ...pageCauses.repairs.map(({name}) => name)];
  const named = entries.flatMap(({pragmas}) => [...pragmas.avoid, ...pragmas.repair]);
  expect(named.filter(name => !known.includes(name))).toEqual([]);
});

test('no entry stays live through the separators alone, where its own bug is fixed', () => {
  const acting = entries.filter(({pragmas}) => pragmas.avoid.length + pragmas.repair.length > 0);
  const stale = acting.filter(({pragmas}) => pragmas.fails.some(({checks}) => checks.join() === 'separators'));
  expect(stale.map(({file}) => file)).toEqual([]);
});

describe('features', () => {
  const featuresOf = (...page: Parameters<typeof pageCase>) => pageCauses.features(parseCase(pageCase(...page)));

  test('do not depend on names, plain tags or the order of settling', () => {
    const other = "function Name({data}) { return data.read('name'); }";
    const entry = "resources: {name: 'Ada'}, schedule: ['pipe', 'settle name']";
    expect(featuresOf('<Suspense><Wait data={data} id="a" /></Suspense>')).toEqual(['boundary', 'waiting']);
    expect(featuresOf('<p><Suspense><Name data={data} /></Suspense></p>', other, entry)).toEqual([
      'boundary',
      'waiting',
    ]);
  });

  test('name what is special in the page, the options and the schedule', () => {
    const tree =
      '<pre title="<"><Suspense><Suspense fallback={<Wait data={data} id="a" />}>{data.read("b")}</Suspense></Suspense></pre>';
    const entry =
      "resources: {a: {reject: 'a'}, b: '€'.repeat(200)}, options: {nonce: 'n'}, schedule: ['backpressure 1', 'hydrate late']";
    expect(featuresOf(tree, '', entry)).toEqual([
      '<pre>',
      'backpressure',
      'boundary',
      'client waits',
      'long text',
      'markup',
      'multi-byte text',
      'nested boundary',
      'option nonce',
      'rejection',
      'suspending fallback',
      'title=',
      'waiting',
    ]);
  });
});
