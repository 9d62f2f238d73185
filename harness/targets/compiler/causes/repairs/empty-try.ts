import * as t from '@babel/types';
import {anyBehaviour, checkIs, eitherOf} from '../explains.js';
import {defineRepair} from '../repair.js';
import {declare, moduleHelper, replaceStatement} from '../syntax/edit.js';
import {keepStatement, neverIf, selfAssignment} from '../syntax/keep.js';
import {isInlined} from '../syntax/react.js';
import {childrenOf, type Tree} from '../syntax/tree.js';
import {inputsOf} from '../syntax/visible.js';
import {isInTryBlock} from '../unused-read-repair.js';

/** When dead code elimination empties a `try` block, its `catch` block is cut out of the graph with what follows it. */
export const emptyTry = defineRepair({
  name: 'empty-try',
  explains: eitherOf(anyBehaviour, checkIs('crash')),
  triggers: tree =>
    tree.inFunctions('TryStatement').filter(({block}) => !block.body.some(statement => alwaysCalls(tree, statement))),
  oneAtATime: true,
  rewrite: (statement, tree) => {
    const {block, handler, finalizer} = statement;
    // Bringing a dead `catch` block to life can make Babel decline, so one that never runs is dropped.
    if (!finalizer && cannotThrow(block)) return replaceStatement(tree, statement, [block]);
    block.body.unshift(keepStatement([]));
    if (!handler || finalizer) return;
    if (isInTryBlock(tree, statement) && !mayJump(handler)) enclose(tree, handler);
    else if (mayFold(tree, handler)) moveOut(tree, statement, handler);
  },
});

const HARMLESS =
  /^(Identifier|\w+Literal|TemplateElement|Variable\w+|ObjectProperty|(Block|Expression|If|Empty)Statement|(Array|Object|Assignment|Update|Unary|Binary|Logical|Conditional|Sequence|TS\w+)Expression)$/;

function cannotThrow(node: t.Node): boolean {
  if (t.isBinaryExpression(node) && (node.operator === 'in' || node.operator === 'instanceof')) return false;
  return HARMLESS.test(node.type) && childrenOf(node).every(cannotThrow);
}

/** Babel declines a live `try` whose `catch` block has a branch that it folds away, or a call that it inlines. */
function mayFold(tree: Tree, node: t.Node): boolean {
  if (t.isFunction(node)) return isInlined(tree, node);
  const branches =
    t.isConditional(node) ||
    t.isLogicalExpression(node) ||
    t.isOptionalMemberExpression(node) ||
    t.isOptionalCallExpression(node) ||
    t.isTryStatement(node) ||
    t.isSwitchStatement(node) ||
    t.isLabeledStatement(node) ||
    t.isLoop(node);
  return branches || childrenOf(node).some(child => mayFold(tree, child));
}

/** Inside another `try`, Babel declines a `catch` block that holds dead code or a literal. A callback hides them. */
function enclose(tree: Tree, handler: t.CatchClause): void {
  if (handler.body.body.length === 0) return;
  const run = moduleHelper(tree, 'runCatchBlock', 'block => block()');
  const call = t.callExpression(run, [t.arrowFunctionExpression([], handler.body)]);
  handler.body = t.blockStatement([t.expressionStatement(call)]);
}

function mayJump(node: t.Node): boolean {
  const jumps = t.isReturnStatement(node) || t.isBreakStatement(node) || t.isContinueStatement(node);
  return jumps || (!t.isFunction(node) && childrenOf(node).some(mayJump));
}

/** Leaves the `catch` block to note what was thrown, and runs its statements after the `try`. */
function moveOut(tree: Tree, statement: t.TryStatement, {param, body}: t.CatchClause): void {
  const inputs = inputsOf(tree, statement, statement.block);
  const [caught, error] = [tree.freshName('caught'), tree.freshName('thrown')];
  const note = t.assignmentExpression('=', t.identifier(caught), t.arrayExpression([t.identifier(error)]));
  const thrown = t.memberExpression(t.identifier(caught), t.numericLiteral(0), true);
  const binding = param ? [t.variableDeclaration('let', [t.variableDeclarator(param, thrown)])] : [];
  const handler = t.catchClause(t.identifier(error), t.blockStatement([t.expressionStatement(note)]));
  const moved = [
    declare('let', caught, t.nullLiteral()),
    t.tryStatement(statement.block, handler),
    neverIf(inputs, [selfAssignment(t.identifier(caught))]),
    t.ifStatement(t.identifier(caught), t.blockStatement([...binding, body])),
  ];
  replaceStatement(tree, statement, moved);
}

function alwaysCalls(tree: Tree, node: t.Node): boolean {
  if (t.isCallExpression(node)) return !isInlined(tree, node.callee);
  if (t.isIfStatement(node)) return alwaysCalls(tree, node.test);
  return !t.isFunction(node) && childrenOf(node).some(child => alwaysCalls(tree, child));
}
