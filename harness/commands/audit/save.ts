import path from 'node:path';
import {auditFiles} from '../../../reports/audit/index.js';
import {readText} from '../../case/read.js';
import {writeText} from '../../case/write.js';
import {type Demands, faultOf} from './fault.js';
import type {AuditReport} from './types.js';

/** Completes an audit's report, and writes it to its folder in every format. */
export function saveReports(
  results: Omit<AuditReport, 'format' | 'startedAt' | 'seconds'>,
  start: number,
  demands: Demands,
): AuditReport {
  const elapsed = performance.now() - start;
  const startedAt = new Date(Date.now() - elapsed).toISOString();
  const report: AuditReport = {format: 1, startedAt, seconds: Math.round(elapsed / 100) / 10, ...results};
  report.fault = faultOf(report, demands);
  for (const [name, text] of Object.entries(auditFiles(report, readText))) writeText(path.join(report.out, name), text);
  return report;
}
