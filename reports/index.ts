import type {Finding, RunReport} from '../harness/runs/types.js';
import {bugReport} from './bug-report.js';
import {htmlReport} from './html/index.js';
import {jsonReport} from './json.js';
import {junitReport} from './junit.js';
import {markdownReport} from './markdown.js';

const FORMATS: Record<string, (report: RunReport) => string> = {
  'report.json': jsonReport,
  'junit.xml': junitReport,
  'summary.md': markdownReport,
  'report.html': htmlReport,
};

/** The reports of a run, by file name. */
export function reportFiles(report: RunReport): Record<string, string> {
  return Object.fromEntries(Object.entries(FORMATS).map(([name, format]) => [name, format(report)]));
}

/** What a finding's folder holds beside its cases and artifacts, by file name. */
export function findingFiles(finding: Finding): Record<string, string> {
  return {'report.md': bugReport(finding)};
}
