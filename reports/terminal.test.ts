import {stripVTControlCharacters} from 'node:util';
import {expect, test} from 'vitest';
import type {CaseReport, CheckReport} from '../harness/runs/types.js';
import {runSummary} from './run-summary.js';
import {casesText} from './terminal.js';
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
    runSummary(aReport({baseline: {subject: 'babel@0.9.0', shared: 4, fixed: 2, compared: 100}}), {
      ...PLAIN,
      verbose: true,
    }),
  ).toMatchInlineSnapshot(`
      "New finding 3f9c2a  compiler, render: render 2: "west" became "east"

        function Component({a}) {
          return <p>{Object.is(a, -0) ? 'west' : 'east'}</p>;
        }

          <p>
        -   west
        +   east
          </p>

        Subjects: babel@1.0.0 and React 19.3.1
        Hits: 9, first after 11 s
        Seen in: jsdom
        npx lockstep replay /runs/one/findings/3f9c2a/case.jsx --compiler babel@1.0.0

      Checked 1,200 cases on babel@1.0.0 and React 19.3.1 in 61 s (seed 7).

      compiler: components with and without the React Compiler
        1,200 cases: 1,190 behaved the same, 10 differed.
        They used 2 of 3 constructs. Never reached: label
        The compiler memoized 92% of them.
        Its commonest reasons for leaving a function uncompiled:
             40  a finally block
              3  a getter

      The baseline, babel@0.9.0, fails in the same way on 4 cases; those are not new. Fixed since the baseline: 2 of 100 cases compared.

      Known bugs: real, and already in the corpus
             1 hit  old-bug  compiler, render

      1 new finding. Report: /runs/one/report.html"
    `);
});

test('a run with nothing new shows its plainest known bug, and keeps the statistics back', () => {
  const known = (name, changes) => aFinding({status: 'known', known: name, description: `About ${name}.`, ...changes});
  const findings = [known('crash', {source: 'x', difference: {...difference, conclusive: true}}), known('stale')];
  const text = runSummary(aReport({findings}), PLAIN);
  expect(text).toMatch(
    /^One real bug.*About stale\..*Object\.is.*\+ +east.*2 known bugs.*Nothing new.*What to try next/s,
  );
  expect(text).not.toMatch(/crash|differed|Never reached|finally block/);
});

test('a case is shown with the pragmas that bear on it, and without its record', () => {
  const shown = (header: string) => runSummary(aReport({findings: [aFinding({source: `${header}\ncode`})]}), PLAIN);
  expect(shown('// @lockstep 1 @strict @recorded {"react":"19.3.1"}')).toContain('\n\n  // @strict\n  code');
  expect(shown('// @lockstep 1 @recorded {"react":"19.3.1"}')).toContain('\n\n  code');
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
  expect(casesText(report, PLAIN)).toMatchInlineSnapshot(`
    "differs  old.jsx (as expected)

    Fixed upstream: expected to fail, and now pass
    same     mended.jsx
      Mark it as fixed.

    Regressions: fail where they should not
    differs  broke.jsx
      render: render 2: "west" became "east"
          <p>
        -   west
        +   east
          </p>

    3 cases: 1 behaved the same, 2 differed, on babel@1.0.0 and React 19.3.1.
    1 as expected, 1 fixed upstream, 1 regressed."
  `);
});

test('text from a case stays text', () => {
  const differences = [{...difference, message: AWKWARD, detail: AWKWARD, timeline: [AWKWARD], known: AWKWARD}];
  const report = checked([
    {file: AWKWARD, verdict: 'differs', differences, reason: AWKWARD, warnings: [AWKWARD], advice: AWKWARD},
  ]);
  expect(casesText(report, PLAIN)).not.toMatch(OBEYED);
  expect(runSummary(anAwkwardReport(), PLAIN)).not.toMatch(OBEYED);
});
