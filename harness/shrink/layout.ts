import * as t from '@babel/types';
import {findEntryPoint, parseCase} from '../case/parse.js';
import {formatSource} from '../case/print.js';
import type {Case} from '../case/types.js';
import type {Edit} from '../target.js';
import {applyEdits} from './edits.js';
import {isBlankText} from './syntax/names.js';
import {endOf, nodesOf, startOf} from './syntax/tree.js';

/** A layout that depends on the syntax tree alone, and not on where the edits left line breaks. */
export function formatted(testCase: Case): Promise<string> {
  return formatSource({...testCase, source: withoutGaps(testCase)});
}

/** Drops the empty lines that edits leave, and the line breaks that a formatter would take as a wish. */
export function withoutGaps(testCase: Case): string {
  const {source} = testCase;
  const file = parseCase(testCase);
  const nodes = nodesOf(file);
  const texts = nodes.filter(node => t.isTemplateElement(node) || t.isStringLiteral(node));
  const edits: Edit[] = [];
  const change = (start: number, end: number, text: string): void => {
    const isText = texts.some(node => startOf(node) <= start && start < endOf(node));
    if (!isText && source.slice(start, end).trim() === '') edits.push({start, end, text});
  };
  const statements = file.program.body;
  for (const [index, next] of statements.slice(1).entries()) {
    const previous = statements[index] as t.Statement;
    const isList = previous.type === next.type && previous.type !== 'FunctionDeclaration' && isOneLine(previous, next);
    change(endOf(previous), startOf(next), isList ? '\n' : '\n\n');
  }
  const entry = findEntryPoint(file);
  for (const node of nodes) {
    const first = t.isObjectExpression(node) || t.isObjectPattern(node) ? node.properties[0] : undefined;
    if (first) change(startOf(node) + 1, startOf(first), node === entry ? '\n' : '');
    if (isBlankText(node)) change(startOf(node), endOf(node), '');
  }
  for (const {index, 0: gap} of source.matchAll(/[ \t]*\n\s*\n/g)) {
    const isSettled = edits.some(edit => edit.start < index + gap.length && index < edit.end);
    if (!isSettled) change(index, index + gap.length, '\n');
  }
  return (applyEdits(source, edits) ?? source).trimStart();
}

function isOneLine(...statements: t.Node[]): boolean {
  return statements.every(statement => !nodesOf(statement).some(node => t.isBlockStatement(node)));
}
