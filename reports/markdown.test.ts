import {JSDOM} from 'jsdom';
import {marked} from 'marked';
import {expect, test} from 'vitest';
import {bugReport} from './bug-report.js';
import {MAX_SUMMARY_BYTES, markdownCorpusRun, markdownReport} from './markdown.js';
import {AWKWARD, OBEYED, aFinding, aReport, anAwkwardReport} from './testing/fixtures.js';
import {plainText, replayCommand} from './text.js';

function rendered(markdown: string, selector: string): (string | null)[] {
  const page = JSDOM.fragment(marked.parse(markdown, {async: false}));
  return [...page.querySelectorAll(selector)].map(element => element.textContent?.trimEnd());
}

const awkward = anAwkwardReport();

test.each([
  ['summary', markdownReport(awkward)],
  ['bug report', bugReport(awkward.findings[0]!)],
])('text from a case stays text in the %s', (_name, markdown) => {
  expect(markdown).not.toMatch(OBEYED);
  expect(rendered(markdown, 'img, script, a')).toEqual([]);
  expect(rendered(markdown, 'pre')).toEqual(
    expect.arrayContaining([plainText(`/* ${AWKWARD} */`), replayCommand(awkward.findings[0]!)]),
  );
});

test('a summary of very many findings fits a job summary, and says what it left out', () => {
  const findings = Array.from({length: 500}, (_, index) => aFinding({id: `id${index}`, source: '€'.repeat(50_000)}));
  const markdown = markdownReport(aReport({findings}));
  expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(MAX_SUMMARY_BYTES);
  expect(markdown).toContain(`Left out for lack of room: ${500 - rendered(markdown, 'h3').length} new findings.`);
});

test('a bug report gives the versions, expected and actual, and the flag that cures it', () => {
  const markdown = bugReport(aFinding({curedBy: ['@enableFunctionOutlining:false'], scriptPackages: ['react@19.3.1']}));
  expect(rendered(markdown, 'td code')).toEqual(['babel@1.0.0', '19.3.1', '@enableFunctionOutlining:false']);
  expect(rendered(markdown, 'pre')).toEqual(
    expect.arrayContaining(['<p>west</p>', '<p>east</p>', 'npm install react@19.3.1\nnode repro.mjs']),
  );
});

test('a corpus run lists upstream fixes apart from regressions', () => {
  const differences = [{...aFinding().difference, known: null, declared: false}];
  const markdown = markdownCorpusRun({
    ...aReport(),
    cases: [
      {file: 'mended.jsx', verdict: 'same', differences: [], outcome: 'fixed'},
      {file: 'broke.jsx', verdict: 'differs', differences, outcome: 'regressed'},
    ],
  });
  expect(rendered(markdown, 'h3, li code:first-child')).toEqual([
    'Regressions',
    'broke.jsx',
    'Fixed upstream',
    'mended.jsx',
  ]);
});
