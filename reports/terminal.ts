import type {CaseReport, CheckReport, Finding} from '../harness/runs/types.js';
import type {Difference} from '../harness/case/types.js';
import {paint, type Style} from './style.js';
import {block, line, lines, paragraphs} from './terminal-text.js';
import {indent, plainLine, plainText, replayCommand, shortPath} from './text.js';
import * as words from './words.js';

export type {Style};

function differenceText({detail, timeline}: Difference, style: Style): string {
  const tree = block(detail)
    .replace(/^-.*/gm, removed => paint(style, 'green', removed))
    .replace(/^\+.*/gm, added => paint(style, 'red', added));
  const steps = timeline?.map((step, index) => `  ${index + 1}. ${line(step)}`) ?? [];
  return paragraphs([tree, steps.length > 0 && lines(['Schedule:', ...steps])]);
}

/** One finding in full. Its last line is the command that repeats it. */
export function findingText(finding: Finding, style: Style): string {
  const status = finding.status === 'new' ? words.kindName(finding) : `Known bug ${line(finding.known ?? '')}, finding`;
  const title = `${status} ${line(finding.id)}${finding.history ? ` (${finding.history})` : ''}`;
  const body = paragraphs([
    finding.description && block(finding.description),
    finding.shrunk ? block(words.shownSource(finding)) : `The case: ${plainLine(shortPath(finding.file))}`,
    differenceText(finding.difference, style),
    lines([
      ...words.factsOf(finding).map(([label, value]) => paint(style, 'dim', `${label}: ${line(value)}`)),
      paint(style, 'cyan', replayCommand(finding)),
    ]),
  ]);
  const isAlarm = finding.status === 'new' && finding.regression !== false;
  const heading = paint(style, 'bold', paint(style, isAlarm ? 'red' : 'yellow', title));
  return `${heading}  ${finding.target}, ${line(finding.check)}: ${line(finding.difference.message)}\n\n${indent(body, 2)}`;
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
  const having = (standing: ReturnType<typeof words.standingOf>): CaseReport[] =>
    report.cases.filter(each => words.standingOf(each) === standing);
  const section = (title: string | undefined, cases: CaseReport[]): string =>
    cases.length > 0 ? lines([title && paint(style, 'bold', title), ...cases.map(each => caseText(each, style))]) : '';
  const [fixed, regressed, expected] = [having('fixed'), having('regressed'), having('as expected')];
  return paragraphs([
    section(undefined, [...expected, ...having(undefined)]),
    section('Fixed upstream: expected to fail, and now pass', fixed),
    section(words.FAILED_BEFORE, having('failed before')),
    section('Regressions: fail where they should not', regressed),
    lines([
      `${words.countsPhrase(report.counts)}, on ${plainLine(words.subjectsPhrase(report.subjects))}.`,
      report.cases.some(each => each.outcome) &&
        `${expected.length} as expected, ${fixed.length} fixed upstream, ${regressed.length} regressed.`,
    ]),
  ]);
}
