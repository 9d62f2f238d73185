import type {BacklogEntry, Finding, RunReport, TargetStatistics} from '../harness/runs/types.js';
import type {TargetName} from '../harness/case/types.js';
import {backlogPhrase} from './night-words.js';
import {findingText} from './terminal.js';
import {indent, plainLine, plainText, replayCommand} from './text.js';
import * as words from './words.js';

interface Test {
  name: string;
  outcome?: {tag: 'failure' | 'error' | 'skipped'; message: string; type?: string; body?: string};
}

function escape(text: string): string {
  return text.replace(/[&<>"']/g, character => `&#${character.charCodeAt(0)};`);
}

function open(tag: string, attributes: Record<string, string | number | undefined>): string {
  const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${tag}${pairs.map(([name, value]) => ` ${name}="${escape(plainLine(String(value)))}"`).join('')}`;
}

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

function testXml(suite: string, {name, outcome}: Test): string {
  const start = open('testcase', {classname: `lockstep.${suite}`, name, time: 0});
  if (!outcome) return `    ${start}/>`;
  const {tag, body = '', ...attributes} = outcome;
  return `    ${start}>\n      ${open(tag, attributes)}>${escape(plainText(body))}</${tag}>\n    </testcase>`;
}

function countOf(tests: Test[], tag: string): number {
  return tests.filter(test => test.outcome?.tag === tag).length;
}

function suiteXml(report: RunReport, name: string, tests: Test[], seconds: number): string {
  const properties = Object.entries({seed: report.seed, ...report.subjects}).map(
    ([key, value]) => `  ${open('property', {name: key, value})}/>`,
  );
  const start = open('testsuite', {
    name,
    tests: tests.length,
    failures: countOf(tests, 'failure'),
    errors: countOf(tests, 'error'),
    skipped: countOf(tests, 'skipped'),
    time: seconds.toFixed(3),
    timestamp: report.startedAt.slice(0, 'YYYY-MM-DDThh:mm:ss'.length),
  });
  return [
    `  ${start}>`,
    indent(['<properties>', ...properties, '</properties>'].join('\n'), 4),
    ...tests.map(test => testXml(name, test)),
    '  </testsuite>',
  ].join('\n');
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
  const all = suites.flatMap(([, tests]) => tests);
  const start = open('testsuites', {
    name: 'lockstep',
    tests: all.length,
    failures: countOf(all, 'failure'),
    errors: countOf(all, 'error'),
    time: report.seconds.toFixed(3),
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `${start}>`,
    ...suites.map(([name, tests]) => suiteXml(report, name, tests, report.seconds / suites.length)),
    '</testsuites>\n',
  ].join('\n');
}
