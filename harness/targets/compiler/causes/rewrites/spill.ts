import * as t from '@babel/types';
import {blockBodyOf, declare, insertBefore, replace, replaceStatement, siblingsOf} from '../../../../syntax/edit.js';
import {freshName} from '../../../../syntax/lookup.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {ancestorsOf, parentOf} from '../../../../syntax/tree.js';
import {operandsOf} from '../analysis/operands.js';

/** False where no statement can come first, as in the test of a loop, a default value or an optional chain. */
export function canSpill(node: t.Node): boolean {
  const holder = holderOf(node);
  if (t.isVariableDeclarator(holder)) return holder.init === node && siblingsOf(parentOf(holder) ?? holder).length > 0;
  if (t.isArrowFunctionExpression(holder)) return holder.body === node;
  if (t.isForXStatement(holder)) return holder.right === node;
  if (t.isStatement(holder)) return !t.isLoop(holder);
  return !!holder && (isBranching(holder) || operandsOf(holder).includes(node)) && canSpill(holder);
}

/** Moves the operands of `node`, up to `last`, into constants before its statement. Nothing runs in another order. */
export function spillOperands(file: t.File, node: t.Node, last: t.Node | undefined): t.Statement {
  const statement = moveToFront(file, node);
  const operands = operandsOf(node);
  const isReadFirst = t.isAssignmentExpression(node) && node.operator !== '=' && last === node.right;
  const count = last ? operands.indexOf(last) + (isReadFirst ? 0 : 1) : 0;
  for (const operand of operands.slice(0, count)) spill(file, operand, statement);
  if (isReadFirst) spillCompound(file, node, statement);
  return statement;
}

/** Gives `x = y` a statement of its own, and leaves its value in its place. */
export function spillAssignment(file: t.File, assignment: t.AssignmentExpression): void {
  const statement = spillOperands(file, assignment, assignment.right);
  if (!t.isIdentifier(assignment.right)) giveName(file, assignment.right, statement);
  replace(assignment, t.cloneNode(assignment.right));
  insertBefore(statement, [t.expressionStatement(assignment)]);
}

/** `x += y` reads `x` before `y`. */
function spillCompound(file: t.File, node: t.AssignmentExpression, statement: t.Statement): void {
  const operator = node.operator.slice(0, -1) as t.BinaryExpression['operator'];
  const sum = t.binaryExpression(operator, t.cloneNode(node.left) as t.Expression, node.right);
  node.operator = '=';
  replace(node.right, sum);
  giveName(file, sum.left, statement);
  spill(file, sum.right, statement);
}

function spill(file: t.File, operand: t.Node, statement: t.Statement): void {
  if (!isStable(operand)) giveName(file, operand, statement);
}

function giveName(file: t.File, operand: t.Node, statement: t.Statement): void {
  const parent = parentOf(operand);
  const name = t.identifier(freshName(file, 'operand'));
  let value = operand as t.Expression;
  if (t.isSpreadElement(operand) || t.isJSXSpreadAttribute(operand)) {
    const copied = [t.spreadElement(operand.argument)];
    value =
      t.isObjectExpression(parent) || t.isJSXOpeningElement(parent)
        ? t.objectExpression(copied)
        : t.arrayExpression(copied);
    replace(operand.argument, name);
  } else {
    const isChild = t.isJSXElement(parent) || t.isJSXFragment(parent) || t.isJSXAttribute(parent);
    replace(operand, isChild ? t.jsxExpressionContainer(name) : name);
    // A template turns each value into text at once.
    if (t.isTemplateLiteral(parent))
      value = t.templateLiteral([t.templateElement({raw: ''}), t.templateElement({raw: ''})], [value]);
  }
  insertBefore(statement, [declare('const', name.name, value)]);
}

/** Whether it gives the same value whenever it is evaluated. */
function isStable(node: t.Node): boolean {
  if (t.isIdentifier(node)) return !bindingOf(node)?.writes.length;
  return t.isFunction(node) || (t.isLiteral(node) && !t.isTemplateLiteral(node));
}

/** Makes `node` the first thing with an effect that some statement evaluates, and gives that statement. */
function moveToFront(file: t.File, node: t.Node): t.Statement {
  const holder = holderOf(node) as t.Node;
  if (t.isArrowFunctionExpression(holder)) return blockBodyOf(holder).body[0] as t.Statement;
  if (t.isVariableDeclarator(holder)) return ownDeclaration(holder);
  if (t.isStatement(holder)) return holder;
  if (isBranching(holder)) {
    if (firstPartOf(holder) === node) return moveToFront(file, holder);
    turnIntoStatements(file, holder, moveToFront(file, holder));
    return moveToFront(file, node);
  }
  const operands = operandsOf(holder);
  const isCompoundValue = t.isAssignmentExpression(holder) && holder.operator !== '=' && holder.right === node;
  const statement = spillOperands(file, holder, isCompoundValue ? node : operands[operands.indexOf(node) - 1]);
  return isCompoundValue ? moveToFront(file, node) : statement;
}

function holderOf(node: t.Node): t.Node | undefined {
  return ancestorsOf(node).find(at => {
    const isTarget = t.isMemberExpression(at) && operandsOf(parentOf(at) ?? at).includes(node);
    const isSpread = t.isSpreadElement(at) || t.isJSXSpreadAttribute(at);
    const holdsValues = isSpread || t.isExpression(at) || t.isVariableDeclarator(at) || t.isPattern(at);
    return !isTarget && (holdsValues || t.isStatement(at) || t.isSwitchCase(at));
  });
}

function ownDeclaration(declarator: t.VariableDeclarator): t.Statement {
  const declaration = parentOf(declarator) as t.VariableDeclaration;
  const earlier = declaration.declarations.splice(0, declaration.declarations.indexOf(declarator));
  if (earlier.length > 0)
    replaceStatement(declaration, [t.variableDeclaration(declaration.kind, earlier), declaration]);
  return declaration;
}

type Branching = t.ConditionalExpression | t.LogicalExpression | t.SequenceExpression;

function isBranching(node: t.Node): node is Branching {
  return t.isConditionalExpression(node) || t.isLogicalExpression(node) || t.isSequenceExpression(node);
}

function firstPartOf(node: Branching): t.Node | undefined {
  return t.isSequenceExpression(node) ? node.expressions[0] : t.isLogicalExpression(node) ? node.left : node.test;
}

function turnIntoStatements(file: t.File, node: Branching, statement: t.Statement): void {
  const name = freshName(file, 'operand');
  const store = (value: t.Expression): t.Statement =>
    t.blockStatement([t.expressionStatement(t.assignmentExpression('=', t.identifier(name), value))]);
  replace(node, t.identifier(name));
  if (t.isSequenceExpression(node)) {
    const statements = node.expressions.map((part, index, {length}) =>
      index === length - 1 ? declare('const', name, part) : t.expressionStatement(part),
    );
    insertBefore(statement, statements);
  } else if (t.isConditionalExpression(node)) {
    insertBefore(statement, [
      declare('let', name),
      t.ifStatement(node.test, store(node.consequent), store(node.alternate)),
    ]);
  } else {
    const left = t.identifier(name);
    const tests = {
      '&&': left,
      '||': t.unaryExpression('!', left),
      '??': t.binaryExpression('==', left, t.nullLiteral()),
    };
    insertBefore(statement, [declare('let', name, node.left), t.ifStatement(tests[node.operator], store(node.right))]);
  }
}
