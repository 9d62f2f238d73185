import {idOf, closelyAccountsFor} from '../triage/signature.js';
import type {Signature} from '../triage/types.js';
import type {Finding, RunReport} from './types.js';

/** How many causes of earlier nights a report carries along. The oldest go first. */
const MAX_EARLIER = 1000;

/**
 * Whether two signatures have one cause, by a stricter rule than grouping. Readers skim repeated
 * findings, so a new bug must not be marked as one.
 */
export function repeats(signature: Signature, earlier: Signature): boolean {
  return closelyAccountsFor(earlier, signature) || closelyAccountsFor(signature, earlier);
}

/**
 * Marks each finding as first seen or repeated. A cause from an older night counts even if the last night missed it.
 */
export function withHistory(report: RunReport, previous: RunReport | undefined): RunReport {
  if (!previous) return report;
  const signatures = [...previous.findings.map(({signature}) => signature), ...(previous.earlier ?? [])];
  const earlier = [...new Map(signatures.map(signature => [idOf(signature), signature])).values()].slice(
    0,
    MAX_EARLIER,
  );
  const findings = report.findings.map((finding): Finding => ({
    ...finding,
    history: earlier.some(signature => repeats(finding.signature, signature)) ? 'repeated' : 'first seen',
  }));
  const rank = ({status, regression, history}: Finding): number =>
    status === 'known' ? 4 : (regression === false ? 2 : 0) + Number(history === 'repeated');
  return {...report, findings: findings.sort((a, b) => rank(a) - rank(b)), earlier};
}
