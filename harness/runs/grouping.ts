import {accountsFor} from '../triage/signature.js';
import type {Signature} from '../triage/types.js';
import type {Finding} from './types.js';

/**
 * The finding that a signature belongs to. Of several, the one that accounts for most of it. A regression and a
 * discovery are never one finding, however alike they look.
 */
export function findingFor<Kept extends Finding>(
  findings: readonly Kept[],
  signature: Signature,
  regression = false,
): Kept | undefined {
  return findings
    .filter(finding => (finding.regression ?? false) === regression && accountsFor(finding.signature, signature))
    .sort((a, b) => b.signature.features.length - a.signature.features.length || a.id.localeCompare(b.id))[0];
}

/** Adds the hits of `other`, which has the same cause, to `finding`. */
export function absorb(
  finding: Finding,
  other: Pick<Finding, 'hits' | 'firstSeenAfter' | 'firstSeenAfterCases'>,
): void {
  const met = [finding, other].filter(({hits}) => hits > 0);
  if (met.length === 0) return;
  finding.hits += other.hits;
  finding.firstSeenAfter = Math.min(...met.map(({firstSeenAfter}) => firstSeenAfter));
  finding.firstSeenAfterCases = Math.min(...met.map(({firstSeenAfterCases}) => firstSeenAfterCases));
}

/** An open regression of an earlier night. It stays until its own case passes, so no other finding takes it in. */
export function isCarried(finding: Finding): boolean {
  return finding.firstSeenOn !== undefined;
}

export function bySimplicity(a: Finding, b: Finding): number {
  return (
    a.signature.features.length - b.signature.features.length ||
    Number(b.shrunk) - Number(a.shrunk) ||
    a.source.length - b.source.length ||
    a.token.localeCompare(b.token)
  );
}

/** The group, of those that `groupFindings` makes, to which a finding belongs. */
export function groupOf(groups: readonly Finding[], finding: Finding): Finding | undefined {
  return isCarried(finding)
    ? groups.find(({id}) => id === finding.id)
    : findingFor(groups, finding.signature, finding.regression);
}

/** One finding per cause, each with its simplest case. The order in which they come makes no difference. */
export function groupFindings(findings: readonly Finding[]): Finding[] {
  const groups: Finding[] = [];
  for (const finding of findings.toSorted(
    (a, b) => Number(isCarried(b)) - Number(isCarried(a)) || bySimplicity(a, b),
  )) {
    const group = groupOf(groups, finding);
    if (!group) groups.push({...finding});
    else {
      absorb(group, finding);
      if (finding.firstBadVersion) group.firstBadVersion ??= finding.firstBadVersion;
    }
  }
  return inReportOrder(groups);
}

export function inReportOrder(findings: readonly Finding[]): Finding[] {
  const rank = ({regression, status}: Finding): number => (regression ? 0 : status === 'new' ? 1 : 2);
  return findings.toSorted((a, b) => rank(a) - rank(b) || b.hits - a.hits || a.id.localeCompare(b.id));
}
