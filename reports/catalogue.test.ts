import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {caseFrom} from '../harness/case/read.js';
import {component} from '../harness/case/testing/folder.js';
import {entryOf, loadCorpus} from '../harness/corpus/load.js';
import {cataloguePage, catalogueText} from './catalogue.js';
import {AWKWARD, OBEYED} from './testing/fixtures.js';

const entry = (name: string, header: string, shipped: boolean) =>
  entryOf(`corpus/${name}.jsx`, caseFrom(`${name}.jsx`, `${header}\n${component('return a;')}`), shipped);

const entries = [
  entry('sound', '// A plain return.', false),
  entry(
    'stale',
    '// Either `a || b` or <b> goes stale.\n// @fails babel >=1.0.0 (render)\n// @report owner/repo#1',
    true,
  ),
];

test('the list says what goes wrong, where, and whose entry it is', () => {
  expect(catalogueText(entries, {color: false})).toMatchInlineSnapshot(`
    "Compiler bugs
      stale
        Either \`a || b\` or <b> goes stale.
        Fails on babel >=1.0.0 (render). Reported in owner/repo#1.

    Cases that must pass
      sound (yours)
        A plain return.

    2 cases, with 1 known bug among them."
  `);
  expect(catalogueText([{...entries[0]!, name: AWKWARD, description: AWKWARD}], {color: false})).not.toMatch(OBEYED);
});

test('a row of the page links the case and its report, and keeps its description in one cell', () => {
  expect(
    cataloguePage(entries)
      .split('\n')
      .find(line => line.includes('stale')),
  ).toMatchInlineSnapshot(
    `"| [stale](../corpus/stale.jsx) | Either \\\`a \\|\\| b\\\` or \\<b\\> goes stale. | \`babel >=1.0.0\` | [owner/repo#1](https://github.com/owner/repo/issues/1) |"`,
  );
});

test('the spellings of a cause follow its main entry, and count once', () => {
  const all = [
    entry('also', '// Again.\n// @fails babel * (render)\n// @cause stale', true),
    entry('stale-too', '// Another bug.\n// @fails babel * (render)', true),
    ...entries,
  ];
  expect(cataloguePage(all)).toMatch(/2 causes in 3 cases.*\[stale\].*\[also\].*spelling of stale.*\[stale-too\]/s);
  expect(catalogueText(all, {color: false})).toMatch(
    /also\n.*Again.\n.*spelling of stale[^]*4 cases, with 2 known bugs/,
  );
});

test('docs/bugs.md is up to date: `npm run docs:bugs` writes it', async () => {
  expect(readFileSync('docs/bugs.md', 'utf8')).toBe(cataloguePage((await loadCorpus({})).entries));
});
