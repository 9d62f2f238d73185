import * as t from '@babel/types';
import {findEntryPoint, parseCase} from '../case/parse.js';
import {formatSource} from '../case/print.js';
import type {Case} from '../case/types.js';
import type {Edit} from '../targets/types.js';
import {TARGETS} from '../targets/index.js';
import {compactJsx} from './compact-jsx.js';
import {applyEdits} from './edits.js';
import {isBlankText} from '../syntax/names.js';
import {endOf, nodesOf, startOf} from '../syntax/tree.js';

const MAX_FIELD_LENGTH = 116;

/** A layout that depends on the syntax tree alone, and not on where the edits left line breaks. */
export async function formatted(testCase: Case): Promise<string> {
  const source = compactJsx({...testCase, source: await formatSource({...testCase, source: withoutGaps(testCase)})});
  const entry = findEntryPoint(parseCase({...testCase, source}));
  const {keepsEntryOnOneLine} = TARGETS[testCase.target].shrunkStyle ?? {};
  if (!entry || (keepsEntryOnOneLine && entry.loc?.start.line === entry.loc?.end.line)) return source;
  // One field a line, as people write an entry point. The formatter joins short ones, and spreads any list of objects.
  const fields = entry.properties.map(field => `  ${onOneLine(field, source.slice(startOf(field), endOf(field)))},\n`);
  const hasComment = /\/[/*]/.test(source.slice(startOf(entry), endOf(entry)));
  return hasComment ? source : `${source.slice(0, startOf(entry))}{\n${fields.join('')}}${source.slice(endOf(entry))}`;
}

function onOneLine(field: t.Node, text: string): string {
  const joined = text.replace(/(?<=[[{])\n\s*|,\n\s*(?=[\]}])/g, '').replace(/\n\s*/g, ' ');
  const isData = !nodesOf(field).some(node => t.isTemplateLiteral(node) || t.isJSX(node) || t.isBlockStatement(node));
  return isData && joined.length <= MAX_FIELD_LENGTH ? joined : text;
}

/** Drops the empty lines that edits leave, which a formatter would keep, and puts one between declarations. */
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
  for (const node of nodes) if (isBlankText(node)) change(startOf(node), endOf(node), '');
  for (const {index, 0: gap} of source.matchAll(/[ \t]*\n\s*\n/g)) {
    const isSettled = edits.some(edit => edit.start < index + gap.length && index < edit.end);
    if (!isSettled) change(index, index + gap.length, '\n');
  }
  return (applyEdits(source, edits) ?? source).trimStart();
}

function isOneLine(...statements: t.Node[]): boolean {
  return statements.every(statement => !nodesOf(statement).some(node => t.isBlockStatement(node)));
}
