import {marked} from 'marked';
import {expect, test} from 'vitest';
import {runAnnotations} from './annotations.js';
import {reportFiles} from './index.js';
import {runSummary} from './run-summary.js';
import {aBacklogEntry, aComparison, aFinding, aReport, AWKWARD, OBEYED} from './testing/fixtures.js';

const saying = message => ({...aFinding().difference, message});
const discovery = aFinding({id: 'dddddd', regression: false, difference: saying('found tonight'), untriaged: true});
const regression = aFinding({regression: true, difference: saying('broke today'), firstBadVersion: 'babel@1.0.7'});
const night = aReport({
  findings: [discovery, regression],
  backlog: [aBacklogEntry({difference: saying('found long ago'), sharedWith: ['oxc@0.163.0']})],
  since: [aComparison()],
});

const readable = report => {
  const {'report.json': _, ...files} = reportFiles(report);
  return Object.entries({...files, terminal: runSummary(report, {color: false})});
};

test.each(readable(night))('%s has the regression, then the discovery, then the backlog', (_, text) => {
  expect(text).toMatch(/broke today.*babel@1\.0\.7.*untriaged.*found long ago.*oxc@0\.163\.0/is);
  expect(text.indexOf('broke today')).toBeLessThan(text.indexOf('found tonight'));
});

test('only the regression is a failure or an error', () => {
  expect(reportFiles(night)['junit.xml']).toContain('<testsuites name="lockstep" tests="4" failures="1"');
  expect(runAnnotations(night).map(line => line.split(' ')[0])).toEqual(['::error', '::notice']);
  const green = {...night, findings: [discovery]};
  expect(reportFiles(green)['report.html']).toContain('<h1 class="good">No regression, 1 discovery</h1>');
});

test('text in the backlog and of what was closed stays text', () => {
  const entry = aBacklogEntry({difference: saying(AWKWARD), unusual: [AWKWARD], sharedWith: [AWKWARD]});
  const closed = [{id: 'aa', why: 'known', known: AWKWARD, message: AWKWARD}];
  const since = [aComparison({compiler: AWKWARD, react: '19.3.1'})];
  const texts = Object.fromEntries(readable(aReport({backlog: [entry], closed, since})));
  for (const text of Object.values(texts)) expect(text).not.toMatch(OBEYED);
  for (const html of [texts['report.html'], texts['junit.xml'], marked(texts['summary.md'])]) {
    expect(html).not.toContain('<img');
  }
});
