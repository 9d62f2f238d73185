import type {CheckResult} from '../case/types.js';
import {withPairs} from './pairs.js';
import type {Counts, SearchCounts, TargetStatistics} from './types.js';

/** Reasons can hold a case's own names, so their number is capped to keep a long run's memory flat. */
const MAX_REASONS = 200;
export const MAX_UNJUDGED = 5;

export function noCounts(): Counts {
  return {same: 0, differs: 0, invalid: 0, skipped: 0, error: 0};
}

export function sumOfCounts(all: readonly Counts[]): Counts {
  const sum = noCounts();
  for (const counts of all) for (const verdict of Object.keys(sum) as (keyof Counts)[]) sum[verdict] += counts[verdict];
  return sum;
}

export function sumOfTallies<T extends Partial<Record<keyof T, number>>>(tallies: readonly T[]): T {
  const sum = new Map<string, number>();
  for (const tally of tallies)
    for (const [key, count] of Object.entries(tally)) sum.set(key, (sum.get(key) ?? 0) + (count as number));
  return Object.fromEntries(sum) as T;
}

export function noStatistics(constructs: readonly string[]): TargetStatistics {
  const unreached = Object.fromEntries(constructs.map(name => [name, 0]));
  return {counts: noCounts(), constructs: unreached, compiled: 0, memoized: 0, declined: {}, problems: {}};
}

export function countCase(
  statistics: TargetStatistics,
  {
    constructs,
    pairs,
    token,
    search,
  }: {constructs: readonly string[]; pairs?: readonly number[]; token: string; search?: SearchCounts},
  result: CheckResult,
): void {
  statistics.counts[result.verdict]++;
  if (search) statistics.search = sumOfTallies([statistics.search ?? {}, search]);
  for (const name of constructs) statistics.constructs[name] = (statistics.constructs[name] ?? 0) + 1;
  if (statistics.pairs && pairs) statistics.pairs = withPairs(statistics.pairs, pairs);
  if (result.verdict === 'invalid' || result.verdict === 'error') {
    countReason(statistics.problems, `${result.verdict}: ${result.reason}`);
    statistics.unjudged = [...(statistics.unjudged ?? []), token].slice(0, MAX_UNJUDGED);
  }
  if (result.waived) {
    const waived = (statistics.waived ??= {cases: 0, reasons: {}});
    waived.cases++;
    for (const reason of result.waived) countReason(waived.reasons, reason);
  }
  if (!result.compilation) return;
  statistics.compiled++;
  if (result.compilation.memoized) statistics.memoized++;
  for (const reason of new Set(result.compilation.declined.map(declined => declined.reason))) {
    countReason(statistics.declined, reason);
  }
}

export function countReason(tally: Record<string, number>, reason: string): void {
  const key = Object.hasOwn(tally, reason) || Object.keys(tally).length < MAX_REASONS ? reason : 'other reasons';
  tally[key] = (Object.hasOwn(tally, key) ? (tally[key] as number) : 0) + 1;
}
