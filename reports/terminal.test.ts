import {stripVTControlCharacters} from 'node:util';
import {expect, test} from 'vitest';
import type {CaseReport, CheckReport} from '../harness/campaign/types.js';
import {casesText, runSummary} from './terminal.js';
import {AWKWARD, OBEYED, aFinding, aReport, anAwkwardReport} from './testing/fixtures.js';

const PLAIN = {color: false};
const difference = {...aFinding().difference, known: null, declared: false};

function checked(cases: CaseReport[]): CheckReport {
  return {
    format: 1,
    seconds: 1,
    subjects: aReport().subjects,
    counts: {same: 1, differs: 2, invalid: 0, skipped: 0, error: 0},
    cases,
  };
}

test('the summary of a run', () => {
  expect(
    runSummary(aReport({baseline: {subject: 'babel@0.9.0', shared: 4, fixed: 2, compared: 100}}), PLAIN),
  ).toMatchInlineSnapshot();
});

test('colour adds nothing but colour', () => {
  const coloured = runSummary(aReport(), {color: true});
  expect(coloured).toContain('\x1b[');
  expect(stripVTControlCharacters(coloured)).toBe(runSummary(aReport(), PLAIN));
});

test('a repeated finding comes after one that is first seen', () => {
  const findings = [aFinding({id: 'old', history: 'repeated'}), aFinding({id: 'today', history: 'first seen'})];
  expect(runSummary(aReport({findings}), PLAIN)).toMatch(
    /today \(first seen\).*old \(repeated\).*1 first seen, 1 repeated/s,
  );
});

test('a run that judged nothing, or was killed, does not read as a clean one', () => {
  const counts = {same: 0, differs: 0, invalid: 5, skipped: 0, error: 0};
  expect(runSummary(aReport({findings: [], counts}), PLAIN)).toContain('Nothing was judged');
  expect(runSummary(aReport({state: 'running'}), PLAIN)).toContain('cut short');
});

test('a corpus run lists upstream fixes apart from regressions', () => {
  const report = checked([
    {file: 'broke.jsx', verdict: 'differs', differences: [difference], outcome: 'regressed'},
    {file: 'mended.jsx', verdict: 'same', differences: [], outcome: 'fixed', advice: 'Mark it as fixed.'},
    {file: 'old.jsx', verdict: 'differs', differences: [difference], outcome: 'as expected'},
  ]);
  expect(casesText(report, PLAIN)).toMatchInlineSnapshot();
});

test('text from a case stays text', () => {
  const differences = [{...difference, message: AWKWARD, detail: AWKWARD, timeline: [AWKWARD], known: AWKWARD}];
  const report = checked([
    {file: AWKWARD, verdict: 'differs', differences, reason: AWKWARD, warnings: [AWKWARD], advice: AWKWARD},
  ]);
  expect(casesText(report, PLAIN)).not.toMatch(OBEYED);
  expect(runSummary(anAwkwardReport(), PLAIN)).not.toMatch(OBEYED);
});
