import * as t from '@babel/types';
import {declare, moduleHelper, replaceStatement} from '../../../../syntax/edit.js';
import {findInFunctions, freshName} from '../../../../syntax/lookup.js';
import {runtimeChildrenOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {hasBranches, isInTryBlock, mayBeEmptied} from '../analysis/try.js';
import {inputsOf} from '../analysis/visible.js';
import {checkIs, eitherOf, withSign, wrongCode} from '../explains.js';
import {keepStatement, neverIf, selfAssignment} from '../rewrites/keep.js';

/**
 * Dead code elimination can remove all that a `try` block holds. The compiler then drops the `catch` block, and if that
 * has branches, also the statements after the `try`. The repair puts a call into the `try` block, which is never
 * removed.
 */
export const emptyTry = defineRepair({
  name: 'empty-try',
  explains: eitherOf(withSign('try removed', wrongCode), checkIs('crash')),
  triggers: file => findInFunctions(file, 'TryStatement').filter(mayBeEmptied),
  oneAtATime: true,
  rewrite: (statement, file) => {
    const {block, handler, finalizer} = statement;
    // Bringing a dead `catch` block to life can make Babel decline, so one that never runs is dropped.
    if (!finalizer && cannotThrow(block)) return replaceStatement(statement, [block]);
    block.body.unshift(keepStatement([]));
    if (!handler || finalizer) return;
    if (isInTryBlock(statement) && !mayJump(handler)) enclose(file, handler);
    // Babel declines a live `try` whose `catch` block has a branch that it folds away, or a call that it inlines.
    else if (hasBranches(handler)) moveOut(file, statement, handler);
  },
});

const HARMLESS =
  /^(Identifier|\w+Literal|TemplateElement|Variable\w+|ObjectProperty|(Block|Expression|If|Empty)Statement|(Array|Object|Assignment|Update|Unary|Binary|Logical|Conditional|Sequence|TS\w+)Expression)$/;

function cannotThrow(node: t.Node): boolean {
  if (t.isBinaryExpression(node) && (node.operator === 'in' || node.operator === 'instanceof')) return false;
  return HARMLESS.test(node.type) && runtimeChildrenOf(node).every(cannotThrow);
}

/**
 * Inside another `try`, Babel declines a `catch` block that holds dead code or a literal. So we move its statements
 * into a callback.
 */
function enclose(file: t.File, handler: t.CatchClause): void {
  if (handler.body.body.length === 0) return;
  const run = moduleHelper(file, 'runCatchBlock', 'block => block()');
  const call = t.callExpression(run, [t.arrowFunctionExpression([], handler.body)]);
  handler.body = t.blockStatement([t.expressionStatement(call)]);
}

function mayJump(node: t.Node): boolean {
  const jumps = t.isReturnStatement(node) || t.isBreakStatement(node) || t.isContinueStatement(node);
  return jumps || (!t.isFunction(node) && runtimeChildrenOf(node).some(mayJump));
}

/** Leaves the `catch` block to note what was thrown, and runs its statements after the `try`. */
function moveOut(file: t.File, statement: t.TryStatement, {param, body}: t.CatchClause): void {
  const inputs = inputsOf(file, statement, statement.block);
  const [caught, error] = [freshName(file, 'caught'), freshName(file, 'thrown')];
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
  replaceStatement(statement, moved);
}
