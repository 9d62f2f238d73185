import {styleText} from 'node:util';
import type {AuditReport, AuditVerdict, ComponentReport} from '../../harness/commands/audit/types.js';
import {sections} from '../markdown-text.js';
import type {Style} from '../terminal.js';
import {indent, plainLine, plainText, shortPath} from '../text.js';
import {type Cause, causesOf, explanationOf, titleOf} from './causes.js';
import {type Gap, gapsOf, neverRanLines, surroundingsOf} from './gaps.js';
import {cellsOf, HEADER, headlineOf, summaryOf} from './words.js';

type Format = Parameters<typeof styleText>[0];

const COLORS: Record<AuditVerdict, Format> = {same: 'green', differs: 'red', uncompiled: 'yellow', unrenderable: 'dim'};
const VERDICT_COLUMN = HEADER.indexOf('Verdict');

function paint(text: string, format: Format, {color}: Style): string {
  return color ? styleText(format, text, {validateStream: false}) : text;
}

/** The folder that holds all the files, with its last slash. The table leaves it out. */
function commonFolder(rows: ComponentReport[]): string {
  let folder = rows[0]?.file.replace(/[^/]*$/, '') ?? '';
  while (!rows.every(({file}) => file.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}

function tableText(rows: ComponentReport[], style: Style): string {
  const folder = commonFolder(rows);
  const grid = [HEADER, ...rows.map(row => cellsOf(row, folder).map(plainLine))];
  const widths = HEADER.map((_, column) => Math.max(...grid.map(cells => cells[column]?.length ?? 0)));
  const lines = grid.map((cells, index) => {
    const verdict = rows[index - 1]?.verdict;
    return cells
      .map((cell, column) => cell.padEnd(column === HEADER.length - 1 ? 0 : (widths[column] ?? 0)))
      .map((cell, column) => (verdict && column === VERDICT_COLUMN ? paint(cell, COLORS[verdict], style) : cell))
      .join('  ')
      .trimEnd();
  });
  return [...(folder ? [plainLine(`In ${folder}`)] : []), ...lines].join('\n');
}

export function causeText(cause: Cause, style: Style): string {
  const body = `${plainText(explanationOf(cause))}\n\n${cause.sightings[0].command}`;
  return `${paint(plainLine(titleOf(cause)), ['bold', 'red'], style)}\n\n${indent(body, 2)}`;
}

function gapText({title, error, hint, config}: Gap, style: Style): string {
  const body = [error, hint, config && `In lockstep.config.ts:\n${indent(config, 2)}`].filter(Boolean).join('\n');
  return `${paint(plainLine(title), 'bold', style)}\n${indent(plainText(body), 2)}`;
}

/** The headline comes first, and again last, where it stays on the screen. */
export function auditText(report: AuditReport, style: Style): string {
  const headline = paint(plainLine(headlineOf(report)), 'bold', style);
  const neverRan = (report.coverage.ran > 0 ? neverRanLines(report) : []).map(line => `  ${plainLine(line)}`);
  const details = sections([
    ...causesOf(report).map(cause => causeText(cause, style)),
    report.components.length > 0 && tableText(report.components, style),
    ...gapsOf(report).map(gap => gapText(gap, style)),
    ...surroundingsOf(report).map(plainLine),
    neverRan.length > 0 && ['Code that never ran:', ...neverRan].join('\n'),
    report.warnings.map(warning => `warning: ${plainLine(warning)}`).join('\n'),
  ]);
  const page = plainLine(`In full, with the lines that never ran: ${shortPath(`${report.out}/report.html`)}`);
  return details === ''
    ? `${headline}\n${plainLine(summaryOf(report))}`
    : sections([headline, details, [plainLine(summaryOf(report)), page, headline].join('\n')]);
}
