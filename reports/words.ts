// The phrases that all reports share, so that each fact is put in one way. None of them is escaped yet.
import type {CaseReport, Counts, Finding, RunReport, TargetStatistics} from '../harness/runs/types.js';
import type {Dom, TargetName, Verdict} from '../harness/case/types.js';
import {testsCompiler} from '../harness/targets/index.js';

const VERDICTS: Record<Verdict, string> = {
  same: 'behaved the same',
  differs: 'differed',
  invalid: 'could not be judged',
  skipped: 'did not apply',
  error: 'broke the harness',
};

const DOMS: Record<Dom, string> = {jsdom: 'jsdom', chromium: 'Chromium'};

export function number(value: number): string {
  return value.toLocaleString('en-US');
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${number(count)} ${count === 1 ? noun : nouns}`;
}

export function someOf(names: readonly string[], limit: number): string {
  return names.slice(0, limit).join(', ') + (names.length > limit ? ` and ${names.length - limit} more` : '');
}

export function percent(part: number, whole: number): string {
  // Rounding down: 100% must mean all.
  return `${whole === 0 ? 0 : Math.floor((100 * part) / whole)}%`;
}

export function duration(seconds: number): string {
  if (seconds < 10) return `${seconds.toFixed(1)} s`;
  if (seconds < 120) return `${Math.round(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 120 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function totalOf(counts: Counts): number {
  return Object.values(counts).reduce((total, count) => total + count, 0);
}

export function countsPhrase(counts: Counts): string {
  const parts = (Object.keys(VERDICTS) as Verdict[])
    .filter(verdict => counts[verdict] > 0)
    .map(verdict => `${number(counts[verdict])} ${VERDICTS[verdict]}`);
  return plural(totalOf(counts), 'case') + (parts.length > 0 ? `: ${parts.join(', ')}` : '');
}

export function targetsOf(report: RunReport): [TargetName, TargetStatistics][] {
  return Object.entries(report.targets) as [TargetName, TargetStatistics][];
}

export function commonestFirst(tally: Record<string, number>): [string, number][] {
  return Object.entries(tally).sort(([a, countA], [b, countB]) => countB - countA || (a < b ? -1 : 1));
}

export function neverReached(statistics: TargetStatistics): string[] {
  return Object.keys(statistics.constructs).filter(name => statistics.constructs[name] === 0);
}

export function reachPhrase(statistics: TargetStatistics): string {
  const all = Object.keys(statistics.constructs).length;
  const constructs = `${number(all - neverReached(statistics).length)} of ${plural(all, 'construct')}`;
  if (!statistics.pairs) return constructs;
  // A short run tries less than one pair in a hundred.
  const {tried, total} = statistics.pairs;
  return `${constructs} and ${Math.floor((1000 * tried) / total) / 10}% of ${plural(total, 'pair')}`;
}

/** Discoveries come last. Otherwise, what an earlier night has not shown comes first. */
export function newFindings(report: RunReport): Finding[] {
  const rank = ({regression, history}: Finding): number =>
    (regression === false ? 2 : 0) + Number(history === 'repeated');
  return report.findings.filter(finding => finding.status === 'new').sort((a, b) => rank(a) - rank(b));
}

/** The findings that turn a run red: under `--since` the regressions, and otherwise all new ones. */
export function alarms(report: RunReport): Finding[] {
  return newFindings(report).filter(({regression}) => regression !== false);
}

/** The new findings under `--since` that the older subjects have too. */
export function discoveries(report: RunReport): Finding[] {
  return newFindings(report).filter(({regression}) => regression === false);
}

export function kindName({status, regression, untriaged}: Finding): string {
  if (status === 'known') return 'Known bug';
  const kind = regression === undefined ? 'finding' : regression ? 'regression' : 'discovery';
  if (untriaged) return `Untriaged ${kind}`;
  return {finding: 'New finding', regression: 'Regression', discovery: 'Discovery'}[kind];
}

export function nightPhrase(report: RunReport): string {
  const regressions = alarms(report).filter(({regression}) => regression).length;
  // A merged report may also hold runs without `--since`.
  const [others, found] = [alarms(report).length - regressions, discoveries(report).length];
  return [
    regressions === 0 ? 'no regression' : plural(regressions, 'regression'),
    others > 0 && plural(others, 'new finding'),
    found > 0 && plural(found, 'discovery', 'discoveries'),
  ]
    .filter(Boolean)
    .join(', ');
}

export function knownFindings(report: RunReport): Finding[] {
  return report.findings.filter(finding => finding.status === 'known').sort((a, b) => b.hits - a.hits);
}

export function headline(report: RunReport): string {
  const fresh = newFindings(report);
  if (fresh.length === 0 && report.counts.same + report.counts.differs === 0) return 'Nothing was judged';
  if (report.since) return nightPhrase(report).replace(/^no/, 'No');
  if (fresh.length === 0) return 'Nothing new';
  const repeated = fresh.filter(finding => finding.history === 'repeated').length;
  const history = fresh.some(finding => finding.history)
    ? ` (${fresh.length - repeated} first seen, ${repeated} repeated)`
    : '';
  const untriaged = fresh.filter(finding => finding.untriaged).length;
  return plural(fresh.length, 'new finding') + history + (untriaged > 0 ? `, ${untriaged} of them untriaged` : '');
}

export function subjectsPhrase({compiler, react}: RunReport['subjects'], targets?: readonly TargetName[]): string {
  const compiles = !targets?.length || targets.some(testsCompiler);
  return compiles ? `${compiler} and React ${react}` : `React ${react}`;
}

export function runPhrase(report: RunReport): string {
  const targets = targetsOf(report).map(([name]) => name);
  const seeds = [...new Set(report.parts?.map(part => part.seed))];
  const seed = seeds.length > 1 ? plural(seeds.length, 'seed') : `seed ${report.seed}`;
  const merged = report.parts ? `, ${plural(report.parts.length, 'run')} merged` : '';
  const shard = report.shard ? `, shard ${report.shard.index}/${report.shard.count}` : '';
  return (
    `Checked ${plural(totalOf(report.counts), 'case')} on ${subjectsPhrase(report.subjects, targets)}` +
    ` in ${duration(report.seconds)} (${seed}${shard}${merged}).`
  );
}

/** What `--focus` and `--seeds` did. Empty without them. */
export function searchPhrase({targets}: RunReport): string {
  const {
    screened,
    changed = 0,
    variants = 0,
    mutants,
  } = Object.values(targets).find(({search}) => search)?.search ?? {};
  const phrases = [
    screened && `The two compilers printed different code for ${number(changed)} of ${plural(screened, 'program')}.`,
    variants && `${plural(variants, 'program or variant', 'programs and variants')} ran.`,
    mutants && `The seeds gave ${plural(mutants, 'mutant')}.`,
  ];
  return phrases.filter(Boolean).join(' ');
}

export function baselinePhrase({subject, shared, fixed, compared}: NonNullable<RunReport['baseline']>): string {
  return (
    `The baseline, ${subject}, fails in the same way on ${plural(shared, 'case')}; those are not new.` +
    ` Fixed since the baseline: ${number(fixed)} of ${plural(compared, 'case')} compared.`
  );
}

export function warningsOf(report: RunReport): string[] {
  const unfinished = report.state !== 'finished' && report.warnings.length === 0;
  return unfinished ? ['The run was cut short.'] : report.warnings;
}

export function domsPhrase({seenIn, notSeenIn}: Finding): string {
  const names = (doms: Dom[]): string => doms.map(dom => DOMS[dom]).join(' and ');
  return names(seenIn) + (notSeenIn.length > 0 ? `, but not in ${names(notSeenIn)}` : '');
}

/** The case without its record of subjects and options, which the replay command spells out. */
export function shownSource({source}: Finding): string {
  return source.replace(/ @lockstep \d+(?=.* @recorded )| @recorded \{.*/g, '').replace(/^\/\/\n/, '');
}

export function dayOf(time: string): string {
  return time.slice(0, 'YYYY-MM-DD'.length);
}

/** Whether a port inherited a bug or has it alone. Empty when no other compiler was asked. */
export function sharingPhrase({sharedWith}: Finding): string {
  return sharedWith?.length === 0 ? 'no other installed compiler' : (sharedWith?.join(', ') ?? '');
}

function hitsPhrase(finding: Finding): string {
  if (finding.hits === 0) return 'none in this run, but its saved case was replayed';
  return number(finding.hits) + ('nights' in finding ? '' : `, first after ${duration(finding.firstSeenAfter)}`);
}

/** What a reader needs to know of a finding, as label and value. */
export function factsOf(finding: Finding): [string, string][] {
  const facts: [string, string][] = [
    ['Subjects', subjectsPhrase(finding.subjects, [finding.target])],
    ['Also on', finding.alsoOn?.join('; ') ?? ''],
    ['On the older subjects', finding.onOlder ? `it ${finding.onOlder}` : ''],
    ['First bad version', finding.firstBadVersion ?? ''],
    ['Open since', dayOf(finding.firstSeenOn ?? '')],
    ['Shared with', sharingPhrase(finding)],
    ['Hits', hitsPhrase(finding)],
    ['Seen in', domsPhrase(finding)],
    ['Goes away with', finding.curedBy.join(' or ')],
    ['Caused by the edit', finding.edit?.id ?? ''],
    ['Shrunk', finding.shrunk ? '' : 'no, or not to the end'],
    [
      'Untriaged',
      finding.untriaged ? 'the run had no time to shrink it, so it may be a known bug or another finding' : '',
    ],
  ];
  return facts.filter(([, value]) => value !== '');
}

/** A corpus entry's outcome. Under `--since`, an entry that fails is no regression if it failed before too. */
export function standingOf({outcome, regression}: CaseReport): CaseReport['outcome'] | 'failed before' {
  return outcome === 'regressed' && regression === false ? 'failed before' : outcome;
}

export const FAILED_BEFORE = 'Shipped entries that do not declare their failure, and that no earlier night passed';

export function waivedPhrase(cases: number): string {
  return `Why ${plural(cases, 'case')} had some nodes left out of a check`;
}
