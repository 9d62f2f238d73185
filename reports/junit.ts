import type {BacklogEntry, Finding, RunReport, TargetStatistics} from '../harness/runs/types.js';
import type {TargetName} from '../harness/case/types.js';
import {junitXml, type Test} from './junit-xml.js';
import {backlogPhrase} from './night-words.js';
import {findingText} from './terminal.js';
import {replayCommand} from './text.js';
import * as words from './words.js';

function testOf(finding: Finding): Test {
  const {message} = finding.difference;
  // A known bug is no failure, and no pass either.
  if (finding.status === 'known')
    return {name: `known bug ${finding.known ?? finding.id}`, outcome: {tag: 'skipped', message}};
  const body = findingText(finding, {color: false});
  if (finding.regression === false) return {name: `discovery ${finding.id}`, outcome: {tag: 'skipped', message, body}};
  const name = `${finding.regression ? 'regression' : 'finding'} ${finding.id}`;
  return {name, outcome: {tag: 'failure', message, type: finding.check, body}};
}

function backlogTest(entry: BacklogEntry): Test {
  const body = `${backlogPhrase(entry)}\n${replayCommand(entry)}`;
  return {name: `discovery ${entry.id}`, outcome: {tag: 'skipped', message: entry.difference.message, body}};
}

function campaignTest({counts}: TargetStatistics): Test {
  const name = 'cases are judged';
  if (counts.same + counts.differs > 0) return {name};
  return {name, outcome: {tag: 'error', type: 'campaign', message: words.countsPhrase(counts)}};
}

/** One suite per target, and one test per finding. */
export function junitReport(report: RunReport): string {
  const findings = [...words.newFindings(report), ...words.knownFindings(report)];
  const targets = new Set<TargetName>([
    ...words.targetsOf(report).map(([name]) => name),
    ...findings.map(each => each.target),
  ]);
  const suites = [...targets].map((name): [string, Test[]] => {
    const statistics = report.targets[name];
    const tests = findings.filter(finding => finding.target === name).map(testOf);
    return [name, statistics ? [...tests, campaignTest(statistics)] : tests];
  });
  const warnings = words
    .warningsOf(report)
    .map((message, index): Test => ({name: `warning ${index + 1}`, outcome: {tag: 'skipped', message}}));
  if (report.backlog?.length) suites.push(['backlog', report.backlog.map(backlogTest)]);
  if (warnings.length > 0) suites.push(['campaign', warnings]);
  return junitXml(report, suites);
}
