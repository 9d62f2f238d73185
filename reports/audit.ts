import {styleText} from 'node:util';
import type {
  AuditFinding,
  AuditProgress,
  AuditReport,
  AuditVerdict,
  ComponentReport,
  Culprit,
} from '../harness/commands/audit/types.js';
import {code, codeBlock, prose, sections, table} from './markdown-text.js';
import type {Style} from './terminal.js';
import {clip, indent, plainLine, plainText, replayCommand} from './text.js';
import {duration, number, percent, plural, subjectsPhrase} from './words.js';

const MAX_REASON = 240;
const MAX_BLOCK = 3000;
const HEADER = ['Component', 'File', 'Verdict', 'Sequences', 'Renders saved', 'Why'];

const VERDICTS: Record<AuditVerdict, {words: string; color: 'green' | 'red' | 'yellow' | 'dim'}> = {
  same: {words: 'same', color: 'green'},
  differs: {words: 'differs', color: 'red'},
  uncompiled: {words: 'not compiled', color: 'yellow'},
  unrenderable: {words: 'could not be rendered', color: 'dim'},
};

/** The folder that holds all the files, with its last slash. The table leaves it out. */
function commonFolder(rows: ComponentReport[]): string {
  let folder = rows[0]?.file.replace(/[^/]*$/, '') ?? '';
  while (!rows.every(({file}) => file.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}

function cellsOf(row: ComponentReport, folder = ''): string[] {
  const {uncompiled, compiled} = row.renders;
  const saved = uncompiled - compiled;
  const isMeasured = uncompiled > 0 && row.verdict !== 'differs';
  return [
    row.name,
    row.file.slice(folder.length),
    VERDICTS[row.verdict].words + (row.known === undefined ? '' : ' (known)'),
    row.rendered === row.sequences || row.rendered === 0
      ? number(row.sequences)
      : `${row.sequences} (${row.rendered} showed)`,
    isMeasured ? `${number(saved)} of ${number(uncompiled)}${saved > 0 ? ` (${percent(saved, uncompiled)})` : ''}` : '',
    clip(whyOf(row), MAX_REASON),
  ];
}

function whyOf({finding, known, reason = '', line}: ComponentReport): string {
  if (known !== undefined) return `as in ${known}`;
  // The compiler starts some reasons with the name of its own pass, in brackets.
  const headline = reason.replace(/^\(\w+::[\w.]+\) |\n[^]*/g, '');
  if (!finding) return line === undefined ? headline : `line ${line}: ${headline}`;
  return finding.culprits.length > 0
    ? `compiling ${finding.culprits.map(({name}) => name).join(' and ')}`
    : finding.difference.message;
}

function tableText(rows: ComponentReport[], style: Style): string {
  const folder = commonFolder(rows);
  const grid = [HEADER, ...rows.map(row => cellsOf(row, folder).map(plainLine))];
  const widths = HEADER.map((_, column) => Math.max(...grid.map(cells => cells[column]?.length ?? 0)));
  const lines = grid.map((cells, index) => {
    const verdict = rows[index - 1]?.verdict;
    const padded = cells.map((cell, column) => cell.padEnd(column === HEADER.length - 1 ? 0 : (widths[column] ?? 0)));
    if (verdict && style.color)
      padded[2] = styleText(VERDICTS[verdict].color, padded[2] ?? '', {validateStream: false});
    return padded.join('  ').trimEnd();
  });
  return [...(folder ? [plainLine(`In ${folder}`)] : []), ...lines].join('\n');
}

function lintLines({name, lint}: Culprit): string[] {
  if (lint === null) return ['Install eslint and eslint-plugin-react-hooks to see what they say about it.'];
  if (lint.length > 0) {
    return [
      'eslint-plugin-react-hooks says:',
      ...lint.map(({line, message, rule}) => `  line ${line}: ${message} (${rule})`),
    ];
  }
  return [
    `eslint-plugin-react-hooks says nothing about ${name}, so the cause is undetermined: a Rule of React broken`,
    'where neither tool sees it, such as a mutation or an impure read during render, or a bug in the compiler.',
  ];
}

function culpritText(culprit: Culprit, isAlone: boolean, isExplained: boolean): string {
  const {name, file, line, optOut} = culprit;
  const gutter = String(optOut.line);
  const depth = /^\s*/.exec(optOut.text)?.[0] ?? '';
  return [
    isAlone ? `It goes away when ${name} (${file}:${line}) is left uncompiled.` : `${name} (${file}:${line})`,
    ...(isExplained ? [] : lintLines(culprit)),
    optOut.hasBlock
      ? 'To opt it out, start its body with this line:'
      : 'To opt it out, give it a body in braces that starts with this line:',
    `  ${gutter} | ${clip(optOut.text, MAX_REASON)}`,
    `  ${'+'.padStart(gutter.length)} | ${depth}  "use no memo";`,
  ].join('\n');
}

function bugText({name, description, report}: NonNullable<AuditFinding['bug']>): string {
  return `This is a known bug of the compiler, ${name}${report ? ` (${report})` : ''}:
${indent(description, 2)}`;
}

function wayForward({culprits, bug}: AuditFinding): string {
  const noCure = `No function of yours cures it when left uncompiled.${bug ? '' : ' Please report it to the compiler.'}`;
  return sections([
    bug && bugText(bug),
    culprits.length === 0 && noCure,
    culprits.length > 1 && `It goes away when these ${culprits.length} functions are left uncompiled.`,
    ...culprits.map(culprit => culpritText(culprit, culprits.length === 1, bug !== undefined)),
  ]);
}

/** The case as a reader needs it: the saved file also records its subjects. */
function caseText({source}: AuditFinding): string {
  return clip(source.replace(/^(?:\/\/ @.*\n)+\n*/, '').trimEnd(), MAX_BLOCK);
}

/** A difference that the user has not accepted. Naming the compiler's bug does not mend the app. */
export function failsAudit({verdict, known, finding}: ComponentReport): boolean {
  return verdict === 'differs' && (known === undefined || finding?.bug !== undefined);
}

function newFindings({components}: AuditReport): [string, AuditFinding][] {
  return components.flatMap(row => (row.finding && failsAudit(row) ? [[row.name, row.finding]] : []));
}

function findingText([name, finding]: [string, AuditFinding], style: Style): string {
  const {message, detail} = finding.difference;
  const title = plainLine(`${name} differs`);
  const body = [
    caseText(finding),
    `Uncompiled (-) and compiled (+):\n${clip(detail.trimEnd(), MAX_BLOCK)}`,
    wayForward(finding),
  ];
  const heading = style.color ? styleText(['bold', 'red'], title, {validateStream: false}) : title;
  return `${heading}  ${plainLine(message)}\n\n${indent(`${plainText(body.join('\n\n'))}\n\n${replayCommand(finding)}`, 2)}`;
}

/** A config file that shows how to help the first components that did not render. */
function adviceText({components}: AuditReport): string | undefined {
  const advice = components.flatMap(row => row.advice ?? []);
  const lines = advice.filter(
    (line, index) => advice.findIndex(other => other.startsWith(line.split(':', 1)[0] ?? '')) === index,
  );
  return lines.length === 0 ? undefined : ['export default {', ...lines.map(line => `  ${line}`), '};'].join('\n');
}

const ADVICE_INTRO =
  'A component that could not be rendered may need providers, or props of your choosing. In lockstep.config.ts:';

function summaryOf(report: AuditReport): string {
  const totals = Object.entries(VERDICTS).flatMap(([verdict, {words}]) => {
    const count = report.totals[verdict as AuditVerdict];
    return count === 0 ? [] : `${number(count)} ${count > 1 && verdict === 'differs' ? 'differ' : words}`;
  });
  const run = `Audited ${plural(report.components.length, 'component')} on ${subjectsPhrase(report.subjects)}`;
  const end = report.finished ? '' : ' It was stopped before the rest.';
  return `${run} in ${duration(report.seconds)} (seed ${report.seed})${totals.length > 0 ? ': ' : ''}${totals.join(', ')}.${end}`;
}

/** The differences in full, then the table, which stays on the screen. */
export function auditText(report: AuditReport, style: Style): string {
  const advice = adviceText(report);
  return sections([
    ...newFindings(report).map(finding => findingText(finding, style)),
    tableText(report.components, style),
    advice && `${ADVICE_INTRO}\n\n${indent(plainText(advice), 2)}`,
    report.warnings.map(warning => `warning: ${plainLine(warning)}`).join('\n'),
    plainLine(summaryOf(report)),
  ]);
}

export function auditMarkdown(report: AuditReport): string {
  const advice = adviceText(report);
  const isOurs = (column: number): boolean => column >= 2 && column <= 4;
  const rows = report.components.map(row =>
    cellsOf(row).map((cell, column) => (isOurs(column) || !cell ? cell : code(cell))),
  );
  const findings = newFindings(report).flatMap(([name, finding]) => [
    `## ${code(name)} differs`,
    code(finding.difference.message),
    codeBlock(caseText(finding), 'jsx'),
    codeBlock(clip(finding.difference.detail, MAX_BLOCK), 'diff'),
    codeBlock(wayForward(finding)),
    codeBlock(replayCommand(finding), 'sh'),
  ]);
  const parts = ['# Audit', prose(summaryOf(report)), table(HEADER, rows), ...report.warnings.map(code), ...findings];
  return `${sections([...parts, advice && ADVICE_INTRO, advice && codeBlock(advice, 'ts')])}\n`;
}

export function progressLine({done, total, seconds, latest}: AuditProgress): string {
  if (!latest) return `Auditing ${plural(total, 'component')}`;
  const left = duration(Math.round((seconds / done) * (total - done)));
  return `${number(done)} of ${plural(total, 'component')} | ${left} left | ${latest.name}: ${VERDICTS[latest.verdict].words}`;
}
