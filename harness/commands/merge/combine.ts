import {subjectsPhrase, totalOf} from '../../../reports/words.js';
import {groupFindings, groupOf} from '../../runs/grouping.js';
import {unionOfPairs} from '../../runs/pairs.js';
import {MAX_UNJUDGED, sumOfCounts, sumOfTallies} from '../../runs/statistics.js';
import type {Finding, RunReport, TargetStatistics} from '../../runs/types.js';
import {InputError} from '../../case/errors.js';
import type {TargetName} from '../../case/types.js';
import {cutShort, identityOf, missingShards, nameOf, partsOf} from './parts.js';

function sumOfStatistics(all: readonly TargetStatistics[]): TargetStatistics {
  const unjudged = all.flatMap(each => each.unjudged ?? []).slice(0, MAX_UNJUDGED);
  const waived = all.flatMap(each => each.waived ?? []);
  const pairs = unionOfPairs(all.flatMap(each => each.pairs ?? []));
  return {
    counts: sumOfCounts(all.map(({counts}) => counts)),
    constructs: sumOfTallies(all.map(({constructs}) => constructs)),
    ...(pairs && {pairs}),
    ...sumOfTallies(all.map(({compiled, memoized}) => ({compiled, memoized}))),
    declined: sumOfTallies(all.map(({declined}) => declined)),
    problems: sumOfTallies(all.map(({problems}) => problems)),
    ...(all.some(({search}) => search) && {search: sumOfTallies(all.map(({search}) => search ?? {}))}),
    ...(unjudged.length > 0 && {unjudged}),
    ...(waived.length > 0 && {
      waived: {
        cases: waived.reduce((sum, {cases}) => sum + cases, 0),
        reasons: sumOfTallies(waived.map(({reasons}) => reasons)),
      },
    }),
  };
}

function listOf(names: readonly string[]): string {
  return [...new Set(names)].sort().join(', ');
}

function sumOfBaselines(reports: readonly RunReport[]): RunReport['baseline'] {
  const all = reports.flatMap(({baseline}) => baseline ?? []);
  if (all.length === 0) return undefined;
  return {
    subject: listOf(all.map(({subject}) => subject)),
    ...sumOfTallies(all.map(({shared, fixed, compared}) => ({shared, fixed, compared}))),
  };
}

/** Each run once. Of two tries at one shard, the one that got further counts. */
function withoutRepeats(reports: readonly RunReport[]): {counted: RunReport[]; repeated: RunReport[]} {
  const seen = new Set<string>();
  const [counted, repeated]: [RunReport[], RunReport[]] = [[], []];
  for (const report of reports.toSorted(
    (a, b) => totalOf(b.counts) - totalOf(a.counts) || a.state.localeCompare(b.state),
  )) {
    const identities = partsOf(report).map(identityOf);
    const overlap = identities.filter(identity => seen.has(identity)).length;
    if (overlap > 0 && overlap < identities.length) {
      throw new InputError(`${report.out}: it was merged from runs of which some are given again; give each run once`);
    }
    (overlap === 0 ? counted : repeated).push(report);
    for (const identity of identities) seen.add(identity);
  }
  return {counted, repeated};
}

function joinedFindings(counted: readonly RunReport[], repeated: readonly RunReport[]): Finding[] {
  const all = counted.flatMap(({findings}) => findings);
  // The cases of a repeated run are not counted, but no finding is ever dropped.
  for (const finding of repeated.flatMap(({findings}) => findings)) if (!groupOf(all, finding)) all.push(finding);
  const groups = groupFindings(all.map(finding => ({...finding, history: undefined})));
  const subjectsOf = ({subjects, target}: Finding): string => subjectsPhrase(subjects, [target]);
  for (const finding of all) {
    const group = groupOf(groups, finding) as Finding;
    const others = new Set([...(group.alsoOn ?? []), subjectsOf(finding), ...(finding.alsoOn ?? [])]);
    others.delete(subjectsOf(group));
    if (others.size > 0) group.alsoOn = [...others].sort();
  }
  return groups;
}

/** Several runs as one. Its findings still lie in the folders that they came from. */
export function combine(reports: readonly RunReport[]): Omit<RunReport, 'out'> {
  const {counted, repeated} = withoutRepeats(reports);
  const parts = counted
    .flatMap(partsOf)
    .sort((a, b) => identityOf(a).localeCompare(identityOf(b), 'en', {numeric: true}));
  const targets = [...new Set(counted.flatMap(report => Object.keys(report.targets) as TargetName[]))];
  const unfinished = cutShort(parts);
  const twice = repeated.flatMap(partsOf).map(part => `${nameOf(part)} was given more than once, and is counted once.`);
  return {
    format: 1,
    seed: Math.min(...parts.map(({seed}) => seed)),
    // Shards run side by side.
    seconds: Math.max(...counted.map(({seconds}) => seconds)),
    startedAt: parts.map(({startedAt}) => startedAt).sort()[0] ?? '',
    subjects: {
      compiler: listOf(parts.map(({subjects}) => subjects.compiler)),
      react: listOf(parts.map(({subjects}) => subjects.react)),
    },
    counts: sumOfCounts(counted.map(({counts}) => counts)),
    findings: joinedFindings(counted, repeated),
    targets: Object.fromEntries(
      targets.map(name => [name, sumOfStatistics(counted.flatMap(report => report.targets[name] ?? []))]),
    ),
    state: unfinished.length > 0 ? 'interrupted' : 'finished',
    effort: sumOfTallies(counted.map(({effort}) => effort)),
    baseline: sumOfBaselines(counted),
    warnings: [
      ...new Set([...missingShards(parts), ...unfinished, ...twice, ...parts.flatMap(({warnings}) => warnings)]),
    ],
    parts,
  };
}
