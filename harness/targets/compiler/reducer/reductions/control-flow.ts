import * as t from '@babel/types';
import {type Draft, reduction} from '../../../../shrink/draft.js';
import {jumpsOutOf} from '../../../../shrink/reductions/blocks.js';
import {isPrimitive} from '../../../../shrink/reductions/constants.js';
import {isCall, isMember, propertyName} from '../../../../syntax/names.js';
import {closest, endOf, nodesOf, parentOf, startOf} from '../../../../syntax/tree.js';
import type {Change} from '../../../types.js';
import {declaredIn} from '../fixture.js';
import {ALTERNATING, COUNTING, withProp} from './new-props.js';

/** Every loop becomes `for…of` over a literal, and every choice between statements an `if` with no `else`. */
export const controlFlow = reduction('control flow', function* (draft) {
  for (const node of draft.nodes) {
    const texts = t.isLoop(node) ? plainLoops(draft, node) : plainBranches(draft, node);
    for (const text of texts) yield [draft.replace(node, text)];
    if (t.isLabeledStatement(node)) yield* withoutBreak(draft, node);
    // We also try `if (prop)`. With a constant as its test, the compiler would remove the branch, and the bug with it.
    for (const body of guardedBodies(draft, node)) {
      const [name, edit] = [draft.freshName('p'), draft.replace(node, `if (${draft.freshName('p')}) {${body}}`)];
      for (const series of [COUNTING, ALTERNATING]) yield withProp(draft, name, series, [edit]);
    }
  }
});

/** The parts of a statement that may run or not. */
function guardedBodies(draft: Draft, node: t.Node): string[] {
  const inside = (body: t.Node): string =>
    draft.inside(
      body,
      jumpsOutOf(node).map(jump => draft.remove(jump)),
    );
  if (t.isLoop(node) || t.isLabeledStatement(node)) return [inside(node.body)];
  if (t.isTryStatement(node)) return [node.handler?.body ?? [], node.block].flat().map(inside);
  if (!t.isSwitchStatement(node)) return [];
  const cases = node.cases.map(({consequent}) => consequent.map(inside).join('\n'));
  return [...new Set([cases.join('\n'), ...cases])];
}

function plainLoops(draft: Draft, loop: t.Loop): string[] {
  const head = t.isForXStatement(loop) ? loop.left : t.isForStatement(loop) ? loop.init : undefined;
  const [variable] = head ? declaredIn(head) : [];
  const kind = variable?.writes.some(write => startOf(write) >= startOf(loop.body)) ? 'let' : 'const';
  const name = variable?.name ?? draft.freshName('i');
  return ['[0]', '[0, 1]', '[0, 1, 2]'].map(items => `for (${kind} ${name} of ${items}) ${draft.text(loop.body)}`);
}

function plainBranches(draft: Draft, node: t.Node): string[] {
  const when = (test: string, body: string): string[] => [`if (${test}) {${body}}`, `if (!(${test})) {${body}}`];
  if (t.isIfStatement(node) && node.alternate) return when(draft.text(node.test), draft.inside(node.alternate));
  if (t.isIfStatement(node)) {
    // In `if (a) x = 1`, the bug may need only that `x` depends on `a`. So we try `x = a`.
    const literal = nodesOf(node.consequent).findLast(isPrimitive);
    return literal ? [`{${draft.inside(node.consequent, [draft.replace(literal, node.test)])}}`] : [];
  }
  if (t.isSwitchStatement(node)) {
    const breaks = jumpsOutOf(node).map(jump => draft.remove(jump));
    const [subject, firstTest] = [draft.operand(node.discriminant), node.cases.find(({test}) => test)?.test];
    return node.cases
      .filter(({consequent}) => consequent.length > 0)
      .flatMap(({test, consequent}) => {
        const body = consequent.map(statement => draft.inside(statement, breaks)).join('\n');
        const compared = test ?? firstTest;
        return compared ? [`if (${subject} ${test ? '===' : '!=='} ${draft.operand(compared)}) {${body}}`] : [];
      });
  }
  const expression = t.isExpressionStatement(node) ? node.expression : undefined;
  if (t.isLogicalExpression(expression))
    return when(draft.text(expression.left), `${draft.operand(expression.right)};`);
  if (t.isConditionalExpression(expression)) {
    return [expression.consequent, expression.alternate].flatMap(arm =>
      when(draft.text(expression.test), `${draft.operand(arm)};`),
    );
  }
  const [callback] = isCall(expression) ? expression.arguments : [];
  if (!isCall(expression) || !isMember(expression.callee) || !t.isFunction(callback)) return [];
  const item = callback.params[0] ? draft.text(callback.params[0]) : draft.freshName('i');
  const body = t.isBlockStatement(callback.body) ? draft.text(callback.body) : `{${draft.operand(callback.body)};}`;
  return propertyName(expression.callee) === 'sort'
    ? []
    : [`for (const ${item} of ${draft.operand(expression.callee.object)}) ${body}`];
}

/** `a: { if (x) break a; rest }` is `if (!x) { rest }`. */
function* withoutBreak(draft: Draft, node: t.LabeledStatement): Iterable<Change> {
  const [jump, ...others] = jumpsOutOf(node);
  const guard = closest(jump, outer => parentOf(outer) === node.body);
  if (others.length > 0 || !t.isIfStatement(guard) || !t.isBlockStatement(node.body)) return;
  const before = draft.slice(startOf(node.body) + 1, startOf(guard));
  const after = draft.slice(endOf(guard), endOf(node.body) - 1);
  yield [draft.replace(node, `${before}if (!${draft.operand(guard.test)}) {${after}}`)];
}
