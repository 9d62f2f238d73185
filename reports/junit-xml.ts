import type {RunReport} from '../harness/runs/types.js';
import {indent, plainLine, plainText} from './text.js';

type Run = Pick<RunReport, 'seed' | 'subjects' | 'startedAt' | 'seconds'>;

export interface Test {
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

function testXml(suite: string, {name, outcome}: Test): string {
  const start = open('testcase', {classname: `lockstep.${suite}`, name, time: 0});
  if (!outcome) return `    ${start}/>`;
  const {tag, body = '', ...attributes} = outcome;
  return `    ${start}>\n      ${open(tag, attributes)}>${escape(plainText(body))}</${tag}>\n    </testcase>`;
}

function countOf(tests: Test[], tag: string): number {
  return tests.filter(test => test.outcome?.tag === tag).length;
}

function suiteXml(report: Run, name: string, tests: Test[], seconds: number): string {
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

export function junitXml(report: Run, suites: [name: string, tests: Test[]][]): string {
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
