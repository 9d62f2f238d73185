import type {AuditReport} from '../../harness/commands/audit/types.js';
import {code, codeBlock, prose, sections, table} from '../markdown-text.js';
import {type Cause, causesOf, exampleOf, othersOf, titleOf, wayForward} from './causes.js';
import {type Gap, gapsOf, neverRanLines, surroundingsOf} from './gaps.js';
import {cellsOf, HEADER, headlineOf, summaryOf} from './words.js';

const FROM_THE_APP = ['Component', 'File', 'Why'];

function causeParts(cause: Cause): (string | undefined)[] {
  const [{source, detail, command, note}] = cause.sightings;
  return [
    `## ${code(titleOf(cause))}`,
    code(exampleOf(cause)),
    note && prose(note),
    source && codeBlock(source, 'jsx'),
    codeBlock(detail, 'diff'),
    codeBlock(sections([wayForward(cause), othersOf(cause)])),
    codeBlock(command, 'sh'),
  ];
}

function gapParts({title, error, hint, config}: Gap): (string | undefined)[] {
  return [
    `### ${code(title)}`,
    codeBlock(error),
    hint && prose(hint),
    config && codeBlock(`// lockstep.config.ts\n${config}`, 'ts'),
  ];
}

export function auditMarkdown(report: AuditReport): string {
  const rows = report.components.map(row =>
    cellsOf(row).map((cell, column) => (cell && FROM_THE_APP.includes(HEADER[column] ?? '') ? code(cell) : cell)),
  );
  const gaps = gapsOf(report);
  const neverRan = neverRanLines(report);
  const parts = [
    '# Audit',
    `**${prose(headlineOf(report))}**`,
    prose(summaryOf(report)),
    ...report.warnings.map(code),
    ...causesOf(report).flatMap(causeParts),
    ...(rows.length > 0 ? ['## Components', table(HEADER, rows), ...surroundingsOf(report).map(code)] : []),
    ...(gaps.length > 0 ? ['## Not judged', ...gaps.flatMap(gapParts)] : []),
    ...(neverRan.length > 0 ? ['## Code that never ran', codeBlock(neverRan.join('\n'))] : []),
  ];
  return `${sections(parts)}\n`;
}
