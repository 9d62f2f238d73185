import {createRequire} from 'node:module';
import type * as Parser from '@babel/parser';
import * as t from '@babel/types';
import {hashOf} from '../../case/hash.js';
import {syntaxPlugins} from '../../case/parse.js';
import {closest, endOf, nodesOf, parentOf, startOf} from '../../syntax/tree.js';

const {parse} = createRequire(import.meta.url)('@babel/parser') as typeof Parser;

/** A function, or one arm of a branch inside a function. */
export interface Point {
  /** Made of the file and the point's position among the others, so it survives an added directive. */
  id: string;
  /** The code that runs. For the `else` that an `if` lacks, the `if`. */
  node: t.Node;
  kind: 'function' | 'arm' | 'missing else';
}

/** A module of the user's, with parentheses kept as nodes so that text can go round them. Throws when it does not parse. */
export function parseModule(source: string, file: string): t.File {
  return parse(source, {
    sourceType: 'module',
    plugins: syntaxPlugins(file),
    createParenthesizedExpressions: true,
    attachComment: false,
  });
}

/** What the ids of a file's points have before their colon. */
export function filePrefixOf(file: string): string {
  return hashOf(file, 8);
}

/** Outer points come before those inside them. */
export function pointsOf(tree: t.File, file: string): Point[] {
  const prefix = filePrefixOf(file);
  return nodesOf(tree)
    .flatMap(pointsAt)
    .map((point, index) => ({...point, id: `${prefix}:${index}`}));
}

function pointsAt(node: t.Node): Omit<Point, 'id'>[] {
  // Nothing may come before a constructor's `super()`.
  if (t.isFunction(node)) return t.isClassMethod(node, {kind: 'constructor'}) ? [] : [{node, kind: 'function'}];
  const arms = armsOf(node);
  if (arms.length === 0 || !closest(node, t.isFunction)) return [];
  const points = arms.map(arm => ({node: arm, kind: 'arm' as const}));
  return t.isIfStatement(node) && !node.alternate ? [...points, {node, kind: 'missing else'}] : points;
}

function armsOf(node: t.Node): t.Node[] {
  switch (node.type) {
    case 'IfStatement':
      // The arms of an `else if` are counted when its turn comes.
      return node.alternate && !t.isIfStatement(node.alternate) ? [node.consequent, node.alternate] : [node.consequent];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'LogicalExpression':
      return [node.right];
    case 'SwitchCase':
      return node.consequent.length > 0 ? [node] : [];
    case 'CatchClause':
      return [node.body];
    default:
      return [];
  }
}

/** Where the text lies that runs only if the point does. Undefined when there is none. */
export function spanOf({node, kind}: Point): [start: number, end: number] | undefined {
  if (kind !== 'missing else') return [startOf(node), endOf(node)];
  // After `if (waiting) return`, the rest of the block is the `else`.
  const {consequent} = node as t.IfStatement;
  const last = t.isBlockStatement(consequent) ? consequent.body.at(-1) : consequent;
  const block = parentOf(node);
  if (!t.isCompletionStatement(last) || !t.isBlockStatement(block)) return undefined;
  const rest = block.body.slice(block.body.indexOf(node as t.Statement) + 1);
  return rest[0] && [startOf(rest[0]), endOf(rest.at(-1) as t.Node)];
}
