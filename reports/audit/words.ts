// The phrases that all of an audit's reports share. None of them is escaped yet.
import type {
  AuditProgress,
  AuditReport,
  AuditVerdict,
  ComponentReport,
  Coverage,
} from '../../harness/commands/audit/types.js';
import {clip} from '../text.js';
import {duration, number, percent, plural, someOf, subjectsPhrase} from '../words.js';
import {causesOf, sightingsOfComponent} from './causes.js';

/** A whole error is shown under the table. */
const MAX_REASON = 120;
const NAMED_IN_A_ROW = 2;

export const HEADER = ['Component', 'File', 'Verdict', 'Code that ran', 'Sequences', 'Renders saved', 'Why'];

const VERDICTS: Record<AuditVerdict, string> = {
  same: 'same',
  differs: 'differs',
  uncompiled: 'not compiled',
  unrenderable: 'could not be rendered',
};

export function verdictOf({verdict, server, known, findings = []}: ComponentReport): string {
  const isKnown = known !== undefined && findings.every(finding => finding.known !== undefined);
  return server ? 'Server Component' : VERDICTS[verdict] + (isKnown ? ' (known)' : '');
}

function failsAudit(row: ComponentReport): boolean {
  return sightingsOfComponent(row).length > 0;
}

export function shareOf({ran, total}: Coverage): string {
  return `${percent(ran, total)} (${number(ran)} of ${number(total)})`;
}

export function cellsOf(row: ComponentReport, folder = ''): string[] {
  const {uncompiled, compiled} = row.renders;
  const saved = uncompiled - compiled;
  const isMeasured = uncompiled > 0 && row.verdict !== 'differs';
  return [
    row.name,
    row.file.slice(folder.length),
    verdictOf(row),
    row.coverage?.total && !row.server ? shareOf(row.coverage) : '',
    row.rendered === row.sequences || row.rendered === 0
      ? number(row.sequences)
      : `${row.sequences} (${row.rendered} showed)`,
    isMeasured ? `${number(saved)} of ${number(uncompiled)}${saved > 0 ? ` (${percent(saved, uncompiled)})` : ''}` : '',
    whyOf(row),
  ];
}

export function whyOf(row: ComponentReport): string {
  const {finding, findings = finding ? [finding] : [], reason = '', line, through = [], unanswered = []} = row;
  // The compiler starts some reasons with the name of its own pass, in brackets.
  const gist = reason.replace(/^\(\w+::[\w.]+\) |\n[^]*/g, '');
  const headline = gist.length > MAX_REASON ? `${gist.slice(0, MAX_REASON)}…` : gist;
  return [
    ...findings.map(({known, culprits, difference}) => {
      if (known !== undefined) return `as in ${known}`;
      const names = culprits.map(({name, library}) => (library ? `${name} (${library.name})` : name));
      return names.length > 0 ? `compiling ${names.join(' and ')}` : clip(difference.message, MAX_REASON);
    }),
    line === undefined ? headline : `line ${line}: ${headline}`,
    through.length > 0 && `judged inside ${someOf(through, NAMED_IN_A_ROW)}`,
    unanswered.length > 0 && `${someOf(unanswered, NAMED_IN_A_ROW)} went unanswered`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** The answer, and how much it is worth. */
export function headlineOf(report: AuditReport): string {
  const {components, tests, coverage, changedSince} = report;
  const noun = tests ? 'test' : 'component';
  const all = tests ?? components.filter(({server}) => !server);
  if (all.length === 0 && changedSince !== undefined)
    return `No ${noun} is affected by a change since ${changedSince}.`;
  const judged = all.filter(({verdict}) => verdict !== 'invalid' && verdict !== 'unrenderable').length;
  if (judged === 0) return `No ${noun} could be judged.`;
  const differing = tests
    ? tests.filter(({verdict}) => verdict === 'differs').length
    : components.filter(failsAudit).length;
  const found =
    differing === 0
      ? `No ${report.totals.differs > 0 ? 'new ' : ''}difference in ${plural(judged, noun)}`
      : `${number(differing)} of ${plural(judged, noun)} ${differing === 1 ? 'differs' : 'differ'}, for ${plural(causesOf(report).length, 'cause')}`;
  const unjudged = judged === all.length ? '' : `; ${number(all.length - judged)} more could not be judged`;
  const answer = `${found}${unjudged}${report.finished ? '' : '; the audit was stopped early'}.`;
  if (coverage.total === 0) return answer;
  const counts = `${number(coverage.ran)} of ${number(coverage.total)} functions and branch arms`;
  return `${percent(coverage.ran, coverage.total)} of the audited code ran on both sides (${counts}). ${answer}`;
}

function listOf(counts: [count: number, words: string][]): string {
  const parts = counts
    .filter(([count]) => count > 0)
    .map(([count, words]) => `${number(count)} ${count > 1 && words === 'differs' ? 'differ' : words}`);
  return parts.length > 0 ? `: ${parts.join(', ')}` : '';
}

export function summaryOf(report: AuditReport): string {
  const {components, tests, suite, subjects, seconds, seed, finished, changedSince} = report;
  const since = changedSince === undefined ? '' : ` affected since ${changedSince}`;
  const run = `${since} on ${subjectsPhrase(subjects)} in ${duration(seconds)}`;
  const end = finished ? '' : ' It was stopped before the rest.';
  if (tests && suite) {
    const counts = (['same', 'differs', 'invalid'] as const).map((verdict): [number, string] => [
      tests.filter(test => test.verdict === verdict).length,
      verdict,
    ]);
    const reach = `${number(tests.filter(test => test.ranCompiledCode).length)} of them ran compiled code.`;
    return `Audited ${plural(tests.length, 'test')}${run} (${suite.runner}, ${plural(suite.runs, 'run')})${listOf(counts)}. ${reach}${end}`;
  }
  const onServer = components.filter(({server}) => server).length;
  const totals = {...report.totals, unrenderable: report.totals.unrenderable - onServer};
  const counts = Object.entries(VERDICTS).map(([verdict, words]): [number, string] => [
    totals[verdict as AuditVerdict],
    words,
  ]);
  return `Audited ${plural(components.length, 'component')}${run} (seed ${seed})${listOf([...counts, [onServer, 'on the server']])}.${end}`;
}

export function progressLine({done, total, seconds, latest, doing = []}: AuditProgress): string {
  if (!latest && doing.length === 0) return `Auditing ${plural(total, 'component')}`;
  const left = done > 0 && `${duration(Math.round((seconds / done) * (total - done)))} left`;
  const now = latest ? [`${latest.name}: ${verdictOf(latest)}`] : doing.slice(0, NAMED_IN_A_ROW);
  return [`${number(done)} of ${plural(total, 'component')}`, left, ...now].filter(Boolean).join(' | ');
}
