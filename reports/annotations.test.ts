import {expect, test} from 'vitest';
import {casesAnnotations, runAnnotations} from './annotations.js';
import {AWKWARD, OBEYED, aFinding, aReport, anAwkwardReport} from './testing/fixtures.js';

test('a first-seen finding is an error, a repeated one a warning, and a known bug nothing', () => {
  const findings = [aFinding({history: 'repeated'}), ...aReport().findings];
  expect(runAnnotations(aReport({findings})).map(line => line.split(' ')[0])).toEqual(['::error', '::warning']);
});

test('a fix is a notice on its file, and a regression an error', () => {
  const lines = casesAnnotations({
    ...aReport(),
    cases: [
      {file: 'a,b.jsx', verdict: 'same', differences: [], outcome: 'fixed', advice: '100% fixed'},
      {file: 'c.jsx', verdict: 'invalid', differences: [], outcome: 'regressed', reason: 'it hangs'},
      {file: 'd.jsx', verdict: 'same', differences: [], outcome: 'as expected'},
    ],
  });
  expect(lines).toEqual([
    '::notice file=a%2Cb.jsx,title=Fixed upstream::100%25 fixed',
    '::error file=c.jsx,title=Regression::it hangs',
  ]);
});

test('text from a case starts no command of its own', () => {
  const cases = [
    {file: AWKWARD, verdict: 'same' as const, differences: [], outcome: 'fixed' as const, advice: AWKWARD},
  ];
  const lines = [...runAnnotations(anAwkwardReport()), ...casesAnnotations({...aReport(), cases})];
  expect(lines).toHaveLength(3);
  for (const line of lines) {
    expect(line).toMatch(/^::\w+ (file=[^:,\n]+,)?title=[^:,\n]+::.*$/);
    expect(line.slice(2)).not.toMatch(OBEYED);
  }
});
