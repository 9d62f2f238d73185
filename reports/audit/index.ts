import type {AuditReport} from '../../harness/commands/audit/types.js';
import {auditHtml} from './html.js';
import {auditJunit} from './junit.js';
import {auditMarkdown} from './markdown.js';

/** The reports of an audit, by file name. */
export function auditFiles(report: AuditReport, readSource: (file: string) => string): Record<string, string> {
  return {
    'audit.json': `${JSON.stringify(report, null, 2)}\n`,
    'audit.md': auditMarkdown(report),
    'junit.xml': auditJunit(report),
    'report.html': auditHtml(report, readSource),
  };
}
