import path from 'node:path';
import type {CaseReport, CheckReport, Finding, RunReport, TargetStatistics} from '../harness/runs/types.js';
import {TARGETS} from '../harness/targets/index.js';
import type {Difference, TargetName} from '../harness/case/types.js';
import {paint, type Style} from './style.js';
import {clip, indent, plainLine, plainText, replayCommand, shortPath} from './text.js';
import * as words from './words.js';

export type {Style};

const MAX_REASONS = 3;
const MAX_NAMES = 8;
const MAX_MESSAGE = 300;
const MAX_BLOCK = 4000;

function paragraphs(parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

function lines(parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n');
}

function line(text: string): string {
  return plainLine(clip(text, MAX_MESSAGE));
}

function block(text: string): string {
  return plainText(clip(text.trimEnd(), MAX_BLOCK));
}

function differenceText({detail, timeline}: Difference, style: Style): string {
  const tree = block(detail)
    .replace(/^-.*/gm, removed => paint(style, 'green', removed))
    .replace(/^\+.*/gm, added => paint(style, 'red', added));
  const steps = timeline?.map((step, index) => `  ${index + 1}. ${line(step)}`) ?? [];
  return paragraphs([tree, steps.length > 0 && lines(['Schedule:', ...steps])]);
}

/** One finding in full. Its last line is the command that repeats it. */
export function findingText(finding: Finding, style: Style): string {
  const status = finding.status === 'new' ? 'New finding' : `Known bug ${line(finding.known ?? '')}, finding`;
  const title = `${status} ${line(finding.id)}${finding.history ? ` (${finding.history})` : ''}`;
  const body = paragraphs([
    finding.shrunk ? block(words.shownSource(finding)) : `The case: ${plainLine(shortPath(finding.file))}`,
    differenceText(finding.difference, style),
    lines([
      ...words.factsOf(finding).map(([label, value]) => paint(style, 'dim', `${label}: ${line(value)}`)),
      paint(style, 'cyan', replayCommand(finding)),
    ]),
  ]);
  const heading = paint(style, 'bold', paint(style, finding.status === 'new' ? 'red' : 'yellow', title));
  return `${heading}  ${finding.target}, ${line(finding.check)}: ${line(finding.difference.message)}\n\n${indent(body, 2)}`;
}

function tallyText(title: string, tally: Record<string, number>): string {
  const rows = words.commonestFirst(tally).slice(0, MAX_REASONS);
  if (rows.length === 0) return '';
  return lines([title, ...rows.map(([reason, count]) => `${words.number(count).padStart(7)}  ${line(reason)}`)]);
}

function targetText(name: TargetName, statistics: TargetStatistics, style: Style): string {
  const missed = words.neverReached(statistics);
  const names = words.someOf(missed, MAX_NAMES);
  const body = lines([
    `${words.countsPhrase(statistics.counts)}.`,
    `They used ${words.reachPhrase(statistics)}.${missed.length > 0 ? ` Never reached: ${line(names)}` : ''}`,
    statistics.compiled > 0 &&
      `The compiler memoized ${words.percent(statistics.memoized, statistics.compiled)} of them.`,
    tallyText('Its commonest reasons for leaving a function uncompiled:', statistics.declined),
    tallyText('Why cases could not be judged:', statistics.problems),
    statistics.unjudged !== undefined && `\`replay\` shows them: ${line(statistics.unjudged.join(' '))}`,
  ]);
  return `${paint(style, 'bold', name)}: ${TARGETS[name].wording.compared}\n${indent(body, 2)}`;
}

function knownText(findings: Finding[], style: Style): string {
  if (findings.length === 0) return '';
  const rows = findings.map(({hits, known, id, target, check}) =>
    [words.plural(hits, 'hit').padStart(12), line(known ?? id), paint(style, 'dim', `${target}, ${line(check)}`)].join(
      '  ',
    ),
  );
  return lines([`${paint(style, 'bold', 'Known bugs')}: real, and already in the corpus`, ...rows]);
}

export function runSummary(report: RunReport, style: Style): string {
  const fresh = words.newFindings(report);
  const warnings = words.warningsOf(report);
  const color = fresh.length > 0 ? 'red' : warnings.length > 0 ? 'yellow' : 'green';
  const page = plainLine(shortPath(path.join(report.out, 'report.html')));
  return paragraphs([
    plainLine(words.runPhrase(report)),
    ...words.targetsOf(report).map(([name, statistics]) => targetText(name, statistics, style)),
    report.baseline && plainLine(words.baselinePhrase(report.baseline)),
    knownText(words.knownFindings(report), style),
    ...fresh.map(finding => findingText(finding, style)),
    lines([
      ...warnings.map(warning => paint(style, 'yellow', `Warning: ${plainLine(warning)}`)),
      `${paint(style, 'bold', paint(style, color, `${words.headline(report)}.`))} Report: ${page}`,
    ]),
  ]);
}

function noteOn({known, declared, inBaseline}: CaseReport['differences'][number]): string {
  const notes = [
    known && `known: ${line(known)}`,
    declared && 'declared by the file',
    inBaseline && 'in the baseline too',
  ];
  return notes.some(Boolean) ? ` (${notes.filter(Boolean).join('; ')})` : '';
}

export function caseText(report: CaseReport, style: Style): string {
  const expected = report.outcome === 'as expected';
  const color = report.verdict === 'skipped' ? 'dim' : report.verdict === 'same' || expected ? 'green' : 'red';
  const note = expected && report.verdict === 'differs' ? paint(style, 'dim', ' (as expected)') : '';
  const heading = `${paint(style, color, report.verdict.padEnd(7))}  ${plainLine(report.file)}${note}`;
  const differences = (expected ? [] : report.differences).map(difference =>
    lines([
      `${paint(style, 'bold', line(difference.check))}: ${line(difference.message)}${noteOn(difference)}`,
      indent(differenceText(difference, style), 2),
    ]),
  );
  const body = lines([
    report.reason && plainLine(report.reason),
    ...(report.warnings ?? []).map(warning => paint(style, 'yellow', `Warning: ${line(warning)}`)),
    paragraphs(differences),
    report.advice && paint(style, 'cyan', plainText(report.advice)),
  ]);
  return lines([heading, indent(body, 2)]);
}

/** The result of `check`, `replay` or `corpus run`. */
export function casesText(report: CheckReport, style: Style): string {
  const having = (outcome: CaseReport['outcome']): CaseReport[] =>
    report.cases.filter(each => each.outcome === outcome);
  const section = (title: string | undefined, cases: CaseReport[]): string =>
    cases.length > 0 ? lines([title && paint(style, 'bold', title), ...cases.map(each => caseText(each, style))]) : '';
  const [fixed, regressed, expected] = [having('fixed'), having('regressed'), having('as expected')];
  return paragraphs([
    section(undefined, [...expected, ...having(undefined)]),
    section('Fixed upstream: expected to fail, and now pass', fixed),
    section('Regressions: fail where they should not', regressed),
    lines([
      `${words.countsPhrase(report.counts)}, on ${plainLine(words.subjectsPhrase(report.subjects))}.`,
      report.cases.some(each => each.outcome) &&
        `${expected.length} as expected, ${fixed.length} fixed upstream, ${regressed.length} regressed.`,
    ]),
  ]);
}
