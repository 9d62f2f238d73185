import type {AuditReport, ComponentReport, TestReport} from '../../harness/commands/audit/types.js';
import {junitXml, type Test} from '../junit-xml.js';
import {causeOf, fullNameOf, type Sighting, sightingsOfComponent, sightingsOfTest} from './causes.js';
import {causeText} from './terminal.js';
import {verdictOf, whyOf} from './words.js';

function failureOf(sightings: Sighting[]): Test['outcome'] {
  const body = sightings.map(sighting => causeText(causeOf([sighting]), {color: false})).join('\n\n');
  return sightings[0] && {tag: 'failure', type: 'differs', message: sightings[0].message, body};
}

function ofComponent(row: ComponentReport): Test {
  const {name, verdict, harnessError, reason} = row;
  const failure = failureOf(sightingsOfComponent(row));
  if (failure) return {name, outcome: failure};
  if (harnessError !== undefined) return {name, outcome: {tag: 'error', type: 'harness', message: harnessError}};
  // An accepted difference is no failure, and no pass either.
  const isSkipped = verdict === 'unrenderable' || verdict === 'differs';
  return {
    name,
    outcome: isSkipped ? {tag: 'skipped', message: `${verdictOf(row)}: ${whyOf(row)}`, body: reason} : undefined,
  };
}

function ofTest(test: TestReport): Test {
  const {reason} = test;
  const skipped =
    reason === undefined ? undefined : {tag: 'skipped' as const, message: reason.split('\n', 1)[0] ?? '', body: reason};
  return {name: fullNameOf(test), outcome: failureOf(sightingsOfTest(test)) ?? skipped};
}

/** One suite per file, and one test per component or test. A fault of the whole audit is an error of its own. */
export function auditJunit(report: AuditReport): string {
  const suites = new Map<string, Test[]>();
  const add = (file: string, test: Test): void => void suites.set(file, [...(suites.get(file) ?? []), test]);
  for (const row of report.components) add(row.file, ofComponent(row));
  for (const test of report.tests ?? []) add(test.file, ofTest(test));
  const {fault} = report;
  add('audit', {
    name: 'enough was judged',
    outcome: fault === undefined ? undefined : {tag: 'error', type: 'audit', message: fault},
  });
  return junitXml(report, [...suites]);
}
