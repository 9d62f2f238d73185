import {accountsFor} from '../triage/signature.js';
import type {Signature} from '../triage/types.js';
import type {Finding} from './types.js';

/** The finding that a signature belongs to. Of several, the one that accounts for most of it. */
export function findingFor(findings: readonly Finding[], signature: Signature): Finding | undefined {
  return findings
    .filter(finding => accountsFor(finding.signature, signature))
    .sort((a, b) => b.signature.features.length - a.signature.features.length || a.id.localeCompare(b.id))[0];
}

/** Adds the hits of `other`, which has the same cause, to `finding`. */
export function absorb(
  finding: Finding,
  other: Pick<Finding, 'hits' | 'firstSeenAfter' | 'firstSeenAfterCases'>,
): void {
  finding.hits += other.hits;
  finding.firstSeenAfter = Math.min(finding.firstSeenAfter, other.firstSeenAfter);
  finding.firstSeenAfterCases = Math.min(finding.firstSeenAfterCases, other.firstSeenAfterCases);
}

/** One finding per cause, each with its simplest case. The order in which they come makes no difference. */
export function groupFindings(findings: readonly Finding[]): Finding[] {
  const simplestFirst = findings.toSorted(
    (a, b) =>
      a.signature.features.length - b.signature.features.length ||
      Number(b.shrunk) - Number(a.shrunk) ||
      a.source.length - b.source.length ||
      a.token.localeCompare(b.token),
  );
  const groups: Finding[] = [];
  for (const finding of simplestFirst) {
    const group = findingFor(groups, finding.signature);
    if (group) absorb(group, finding);
    else groups.push({...finding});
  }
  return inReportOrder(groups);
}

export function inReportOrder(findings: readonly Finding[]): Finding[] {
  return findings.toSorted(
    (a, b) => Number(b.status === 'new') - Number(a.status === 'new') || b.hits - a.hits || a.id.localeCompare(b.id),
  );
}
