import * as t from '@babel/types';
import type {Change} from '../../targets/types.js';
import {type Draft, isInList, reduction} from '../draft.js';
import {removalWithUses} from '../removal.js';
import {endOf, jumpTarget, nodesOf, parentOf, startOf} from '../../syntax/tree.js';

/** Puts a branch or a body in the place of its statement, and drops the optional parts of statements. */
export const blocks = reduction('blocks', function* (draft) {
  for (const node of draft.nodes) if (t.isStatement(node)) yield* simplerStatements(draft, node);
  const braced = draft.all('BlockStatement').filter(hasNeedlessBraces);
  yield {batch: braced.map(block => [draft.replace(block, draft.inside(block))]), likely: true};
});

function* simplerStatements(draft: Draft, node: t.Statement): Iterable<Change> {
  const become = (text: string): Change => [draft.replace(node, isInList(node) ? text : `{${text}}`)];
  const cut = (start: number, end: number): Change => [{start, end, text: ''}];
  const body = (block: t.Node): string =>
    draft.inside(
      block,
      jumpsOutOf(node).map(jump => draft.remove(jump)),
    );
  if (t.isIfStatement(node)) {
    yield become(body(node.consequent));
    if (node.alternate) yield* [become(body(node.alternate)), cut(endOf(node.consequent), endOf(node))];
    yield become(`${draft.operand(node.test)};`);
  } else if (t.isLoop(node)) {
    yield become(loopStart(draft, node) + body(node.body));
    if (t.isForXStatement(node)) yield become(body(node.body));
  } else if (t.isTryStatement(node)) {
    for (const block of [node.block, node.handler?.body, node.finalizer]) if (block) yield become(body(block));
    if (node.handler && node.finalizer) yield cut(endOf(node.handler), endOf(node));
    if (node.handler?.param) yield [{start: startOf(node.handler), end: startOf(node.handler.body), text: 'catch '}];
  } else if (t.isSwitchStatement(node)) {
    for (const {consequent} of node.cases) if (consequent.length > 0) yield become(consequent.map(body).join('\n'));
  } else if (t.isLabeledStatement(node)) {
    yield [draft.replace(node, body(node.body))];
  } else if (t.isBlockStatement(node) && isInList(node)) {
    yield become(body(node));
  } else if (t.isExportNamedDeclaration(node) && node.declaration) {
    yield cut(startOf(node), startOf(node.declaration));
  } else if (t.isVariableDeclaration(node) && isInList(node) && node.declarations.length > 1) {
    yield* node.declarations.map(declarator => removalWithUses(draft, declarator) ?? []);
  }
}

function hasNeedlessBraces(block: t.BlockStatement): boolean {
  const [parent, [only, second]] = [parentOf(block), block.body];
  const isBody = t.isLoop(parent) || (t.isIfStatement(parent) && !parent.alternate);
  return isBody && !second && (t.isExpressionStatement(only) || t.isCompletionStatement(only));
}

/** Declares the loop's variable as it is in the first round. */
function loopStart(draft: Draft, loop: t.Loop): string {
  if (t.isForStatement(loop)) return loop.init ? `${draft.text(loop.init)};` : '';
  if (!t.isForXStatement(loop)) return '';
  return `${draft.text(loop.left)} = ${t.isForOfStatement(loop) ? `${draft.operand(loop.right)}[0]` : "'a'"};`;
}

/** The `break` and `continue` statements that belong to `statement`. */
export function jumpsOutOf(statement: t.Node): t.Node[] {
  const isJump = (node: t.Node): boolean => t.isBreakStatement(node) || t.isContinueStatement(node);
  return nodesOf(statement).filter(node => isJump(node) && jumpTarget(node as t.BreakStatement) === statement);
}
