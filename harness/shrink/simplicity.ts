import type * as t from '@babel/types';
import {findEntryPoint} from '../case/parse.js';
import {hostTag, isBlankText} from '../syntax/names.js';
import {scopesOf} from '../syntax/scope.js';
import {contains, nodesOf, parentOf} from '../syntax/tree.js';

/** The one definition of "simpler": these fields are compared in order. Layout and the names of variables play no part. */
export interface Size {
  /** The weight of the nodes outside the entry point, and of comments. */
  code: number;
  /** The weight of those inside it. */
  data: number;
  /** All literals, tags and comments, of which the shorter and then the earlier in the alphabet is simpler. */
  text: string;
}

const USUAL_WEIGHT = 5;

// A literal is simpler than a name, and a name than any operation. What only holds other nodes together is nearly free.
const WEIGHTS: Partial<Record<t.Node['type'], number>> = {
  NumericLiteral: 1,
  StringLiteral: 2,
  BooleanLiteral: 2,
  NullLiteral: 2,
  JSXText: 2,
  Identifier: 3,
  JSXIdentifier: 1,
  JSXOpeningElement: 0,
  JSXClosingElement: 1,
  JSXExpressionContainer: 2,
  ObjectProperty: 1,
  TemplateElement: 1,
  BlockStatement: 1,
  FunctionExpression: 7,
};

export function sizeOf(file: t.File, weigh?: (node: t.Node) => number): Size {
  scopesOf(file);
  const entry = findEntryPoint(file);
  const comments = file.comments ?? [];
  const size = {code: comments.length, data: 0, text: comments.map(comment => comment.value).join('')};
  for (const node of nodesOf(file)) {
    if (isBlankText(node)) continue;
    size[entry && contains(entry, node) ? 'data' : 'code'] += weightOf(node) + (weigh?.(node) ?? 0);
    size.text += textOf(node);
  }
  return size;
}

export function isSimpler(a: Size, b: Size): boolean {
  const order = a.code - b.code || a.data - b.data || a.text.length - b.text.length;
  return order === 0 ? a.text < b.text : order < 0;
}

function weightOf(node: t.Node): number {
  // In the pattern `{a}`, key and value are one word.
  if (node.type === 'ObjectProperty' && node.shorthand && parentOf(node)?.type === 'ObjectPattern') return -2;
  const holes = 'elements' in node ? (node.elements as unknown[]).filter(element => element === null).length : 0;
  const isAsync = 'async' in node && node.async === true;
  return (WEIGHTS[node.type] ?? USUAL_WEIGHT) + holes + Number(isAsync);
}

function textOf(node: t.Node): string {
  switch (node.type) {
    case 'StringLiteral':
      return node.value;
    case 'JSXText':
      return node.value.trim();
    case 'NumericLiteral':
    case 'BigIntLiteral':
    case 'RegExpLiteral':
      return String(node.extra?.raw);
    case 'TemplateElement':
      return node.value.raw;
    default:
      return hostTag(node) ?? '';
  }
}

/** Equal for two files that differ only in layout and needless parentheses. */
export function shapeOf(file: t.File): string {
  let shape = (file.comments ?? []).map(comment => comment.value).join('\n');
  for (const node of nodesOf(file)) {
    if (isBlankText(node)) continue;
    for (const [key, value] of Object.entries(node)) {
      if (key === 'start' || key === 'end' || key === 'extra' || key.endsWith('Comments')) continue;
      if (!Array.isArray(value)) shape += `${typeof value === 'object' ? value === null : value},`;
      else shape += `${value.map(item => (item && isBlankText(item) ? '' : Number(item === null))).join('')},`;
    }
    if (node.type === 'TemplateElement') shape += node.value.raw;
  }
  return shape;
}
