import {JSDOM} from 'jsdom';
import {parse, type TestSuites} from 'junit2json';
import {expect, test} from 'vitest';
import {junitReport} from './junit.js';
import {AWKWARD, aReport, anAwkwardReport, someStatistics} from './testing/fixtures.js';
import {plainLine} from './text.js';

test('a JUnit parser reads a new finding as a failure, and a known bug as skipped', async () => {
  expect(await parse(junitReport(aReport()))).toMatchObject({
    tests: 3,
    failures: 1,
    testsuite: [
      {
        name: 'compiler',
        skipped: 1,
        testcase: [
          {name: 'finding 3f9c2a', failure: [{type: 'render', inner: expect.stringContaining('npx lockstep replay')}]},
          {name: 'known bug old-bug', skipped: [{}]},
          {name: 'cases are judged'},
        ],
      },
    ],
  });
});

test('a target that judged nothing is an error', async () => {
  const ssr = someStatistics({counts: {same: 0, differs: 0, invalid: 0, skipped: 0, error: 4}});
  expect(await parse(junitReport(aReport({findings: [], targets: {ssr}})))).toMatchObject({errors: 1, failures: 0});
});

test('text from a case stays text', async () => {
  const xml = junitReport(anAwkwardReport());
  // jsdom's XML parser is strict, and throws on a character that XML forbids.
  expect(new JSDOM(xml, {contentType: 'text/xml'}).window.document.querySelector('img')).toBeNull();
  const suites = (await parse(xml)) as TestSuites;
  expect(suites.testsuite?.[0]?.testcase?.[0]?.failure?.[0]?.message).toBe(plainLine(AWKWARD));
});
