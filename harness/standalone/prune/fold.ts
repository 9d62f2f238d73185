// Works out what is constant, and drops the code that then cannot run or does nothing.
import * as t from '@babel/types';
import {isCall, isMember} from '../../syntax/names.js';
import type {Rewriter} from './rewrite.js';
import {constantOf, isEmptyList, isNullish, isPure, truthOf} from './values.js';

export const fold: Rewriter = node => (t.isStatement(node) ? foldStatement(node) : foldExpression(node));

const nothing = (): t.Expression => t.identifier('undefined');

/** What these methods give for an empty list. */
const OF_EMPTY_LIST: Record<string, () => t.Expression> = {
  some: () => t.booleanLiteral(false),
  includes: () => t.booleanLiteral(false),
  every: () => t.booleanLiteral(true),
  find: nothing,
  map: () => t.arrayExpression(),
  flatMap: () => t.arrayExpression(),
  filter: () => t.arrayExpression(),
};

function foldExpression(node: t.Node): ReturnType<Rewriter> {
  if (t.isLogicalExpression(node)) return foldLogical(node);
  if (t.isBinaryExpression(node)) return foldComparison(node);
  if (t.isAwaitExpression(node))
    return constantOf(node.argument) || isEmptyList(node.argument) ? node.argument : undefined;
  if (t.isSpreadElement(node)) return constantOf(node.argument) || isEmptyList(node.argument) ? [] : undefined;
  if (t.isConditionalExpression(node)) {
    const truth = truthOf(node.test);
    if (truth !== undefined) return truth ? node.consequent : node.alternate;
    return isPure(node.test) && t.isNodesEquivalent(node.consequent, node.alternate) ? node.consequent : undefined;
  }
  if (t.isUnaryExpression(node, {operator: '!'})) {
    const truth = truthOf(node.argument);
    return truth === undefined ? undefined : t.booleanLiteral(!truth);
  }
  if (t.isCallExpression(node) && t.isArrowFunctionExpression(node.callee, {async: false})) {
    return node.callee.params.length === 0 && t.isExpression(node.callee.body) ? node.callee.body : undefined;
  }
  if (t.isOptionalMemberExpression(node) && isNullish(node.object)) return nothing();
  if (t.isOptionalCallExpression(node) && isNullish(node.callee)) return nothing();
  if (isMember(node) && isEmptyList(node.object) && t.isIdentifier(node.property, {name: 'length'})) {
    return t.numericLiteral(0);
  }
  if (t.isCallExpression(node) && isMember(node.callee) && isEmptyList(node.callee.object)) {
    return t.isIdentifier(node.callee.property) ? OF_EMPTY_LIST[node.callee.property.name]?.() : undefined;
  }
  return undefined;
}

function foldLogical({operator, left, right}: t.LogicalExpression): t.Expression | undefined {
  if (operator === '??') return isNullish(left) ? right : constantOf(left) || isNullish(right) ? left : undefined;
  const truth = truthOf(left);
  return truth === undefined ? undefined : truth === (operator === '&&') ? right : left;
}

function foldComparison({operator, left, right}: t.BinaryExpression): t.Expression | undefined {
  const [a, b] = [constantOf(left), constantOf(right)];
  if (!a || !b) return undefined;
  if (operator === '===' || operator === '!==') return t.booleanLiteral((a.value === b.value) === (operator === '==='));
  return operator === '>' ? t.booleanLiteral(Number(a.value) > Number(b.value)) : undefined;
}

function foldStatement(node: t.Statement): ReturnType<Rewriter> {
  if (t.isExpressionStatement(node)) return doesNothing(node.expression) ? [] : undefined;
  if (t.isIfStatement(node)) return foldIf(node);
  if (t.isSwitchStatement(node)) return node.cases.length === 0 ? [] : undefined;
  if (t.isForOfStatement(node))
    return isEmptyList(t.isNewExpression(node.right) ? node.right.arguments[0] : node.right) ||
      (isEmpty(node.body) && isPure(node.right))
      ? []
      : undefined;
  if (t.isTryStatement(node)) return foldTry(node);
  if (!t.isBlockStatement(node)) return undefined;
  const end = node.body.findIndex(statement => t.isCompletionStatement(statement));
  const reached = node.body.filter((statement, index) => end < 0 || index <= end || t.isFunctionDeclaration(statement));
  return reached.length < node.body.length ? {...node, body: reached} : undefined;
}

function foldIf(node: t.IfStatement): ReturnType<Rewriter> {
  const truth = truthOf(node.test);
  if (truth !== undefined) return statementsOf(truth ? node.consequent : node.alternate);
  if (node.alternate && isEmpty(node.alternate)) return {...node, alternate: null};
  return isEmpty(node.consequent) && !node.alternate && isPure(node.test) ? [] : undefined;
}

function foldTry(node: t.TryStatement): ReturnType<Rewriter> {
  const [first] = node.handler?.body.body ?? [];
  const isRethrown = t.isThrowStatement(first) && t.isNodesEquivalent(first.argument, node.handler?.param);
  const catches = !!node.handler && !isRethrown && !isEmpty(node.block);
  if (!catches && isEmpty(node.finalizer)) return statementsOf(node.block);
  return !catches && node.handler ? {...node, handler: null} : undefined;
}

/** A block that declares something stays a block, since its names might clash outside. */
function statementsOf(arm: t.Statement | null | undefined): t.Statement[] {
  if (!t.isBlockStatement(arm)) return arm ? [arm] : [];
  return arm.body.some(statement => t.isDeclaration(statement)) ? [arm] : arm.body;
}

function isEmpty(statement: t.Statement | null | undefined): boolean {
  return !statement || (t.isBlockStatement(statement) && statement.body.length === 0);
}

/** `list.push()` once its spread arguments are gone, `x ??= undefined`, or `x = x`. */
function isIdleUpdate(node: t.Expression): boolean {
  if (t.isAssignmentExpression(node)) {
    const {operator, left, right} = node;
    return operator === '=' ? t.isNodesEquivalent(left, right) : ['??=', '||='].includes(operator) && isNullish(right);
  }
  return (
    t.isCallExpression(node) &&
    node.arguments.length === 0 &&
    t.isMemberExpression(node.callee) &&
    t.isIdentifier(node.callee.property, {name: 'push'})
  );
}

/** A call that is a whole statement was written for its effect, whatever its name. */
function doesNothing(expression: t.Expression): boolean {
  return (isPure(expression) && !isCall(expression)) || isIdleUpdate(expression);
}
