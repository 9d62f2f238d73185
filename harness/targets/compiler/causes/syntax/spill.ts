import * as t from '@babel/types';
import {blockBodyOf, declare, insertBefore, replace, replaceStatement, siblingsOf} from './edit.js';
import {operandsOf} from './operands.js';
import type {Tree} from './tree.js';

/** False where no statement can come first, as in the test of a loop, a default value or an optional chain. */
export function canSpill(tree: Tree, node: t.Node): boolean {
  const holder = holderOf(tree, node);
  if (t.isVariableDeclarator(holder))
    return holder.init === node && siblingsOf(tree, tree.parentOf(holder) ?? holder).length > 0;
  if (t.isArrowFunctionExpression(holder)) return holder.body === node;
  if (t.isForXStatement(holder)) return holder.right === node;
  if (t.isStatement(holder)) return !t.isLoop(holder);
  return !!holder && (isBranching(holder) || operandsOf(holder).includes(node)) && canSpill(tree, holder);
}

/** Moves the operands of `node`, up to `last`, into constants before its statement. Nothing runs in another order. */
export function spillOperands(tree: Tree, node: t.Node, last: t.Node | undefined): t.Statement {
  const statement = moveToFront(tree, node);
  const operands = operandsOf(node);
  const isReadFirst = t.isAssignmentExpression(node) && node.operator !== '=' && last === node.right;
  const count = last ? operands.indexOf(last) + (isReadFirst ? 0 : 1) : 0;
  for (const operand of operands.slice(0, count)) spill(tree, operand, statement);
  if (isReadFirst) spillCompound(tree, node, statement);
  return statement;
}

/** Gives `x = y` a statement of its own, and leaves its value in its place. */
export function spillAssignment(tree: Tree, assignment: t.AssignmentExpression): void {
  const statement = spillOperands(tree, assignment, assignment.right);
  if (!t.isIdentifier(assignment.right)) giveName(tree, assignment.right, statement);
  replace(tree, assignment, t.cloneNode(assignment.right));
  insertBefore(tree, statement, [t.expressionStatement(assignment)]);
}

/** `x += y` reads `x` before `y`. */
function spillCompound(tree: Tree, node: t.AssignmentExpression, statement: t.Statement): void {
  const operator = node.operator.slice(0, -1) as t.BinaryExpression['operator'];
  const sum = t.binaryExpression(operator, t.cloneNode(node.left) as t.Expression, node.right);
  node.operator = '=';
  replace(tree, node.right, sum);
  giveName(tree, sum.left, statement);
  spill(tree, sum.right, statement);
}

function spill(tree: Tree, operand: t.Node, statement: t.Statement): void {
  if (!isStable(tree, operand)) giveName(tree, operand, statement);
}

function giveName(tree: Tree, operand: t.Node, statement: t.Statement): void {
  const parent = tree.parentOf(operand);
  const name = t.identifier(tree.freshName('operand'));
  let value = operand as t.Expression;
  if (t.isSpreadElement(operand) || t.isJSXSpreadAttribute(operand)) {
    const copied = [t.spreadElement(operand.argument)];
    value =
      t.isObjectExpression(parent) || t.isJSXOpeningElement(parent)
        ? t.objectExpression(copied)
        : t.arrayExpression(copied);
    replace(tree, operand.argument, name);
  } else {
    const isChild = t.isJSXElement(parent) || t.isJSXFragment(parent) || t.isJSXAttribute(parent);
    replace(tree, operand, isChild ? t.jsxExpressionContainer(name) : name);
    // A template turns each value into text at once.
    if (t.isTemplateLiteral(parent))
      value = t.templateLiteral([t.templateElement({raw: ''}), t.templateElement({raw: ''})], [value]);
  }
  insertBefore(tree, statement, [declare('const', name.name, value)]);
}

/** Whether it gives the same value whenever it is evaluated. */
function isStable(tree: Tree, node: t.Node): boolean {
  if (t.isIdentifier(node)) return !tree.bindingOf(node)?.writes.length;
  return t.isFunction(node) || (t.isLiteral(node) && !t.isTemplateLiteral(node));
}

/** Makes `node` the first thing with an effect that some statement evaluates, and gives that statement. */
function moveToFront(tree: Tree, node: t.Node): t.Statement {
  const holder = holderOf(tree, node) as t.Node;
  if (t.isArrowFunctionExpression(holder)) return blockBodyOf(tree, holder).body[0] as t.Statement;
  if (t.isVariableDeclarator(holder)) return ownDeclaration(tree, holder);
  if (t.isStatement(holder)) return holder;
  if (isBranching(holder)) {
    if (firstPartOf(holder) === node) return moveToFront(tree, holder);
    turnIntoStatements(tree, holder, moveToFront(tree, holder));
    return moveToFront(tree, node);
  }
  const operands = operandsOf(holder);
  const isCompoundValue = t.isAssignmentExpression(holder) && holder.operator !== '=' && holder.right === node;
  const statement = spillOperands(tree, holder, isCompoundValue ? node : operands[operands.indexOf(node) - 1]);
  return isCompoundValue ? moveToFront(tree, node) : statement;
}

function holderOf(tree: Tree, node: t.Node): t.Node | undefined {
  return tree.ancestorsOf(node).find(at => {
    const isTarget = t.isMemberExpression(at) && operandsOf(tree.parentOf(at) ?? at).includes(node);
    const isSpread = t.isSpreadElement(at) || t.isJSXSpreadAttribute(at);
    const holdsValues = isSpread || t.isExpression(at) || t.isVariableDeclarator(at) || t.isPattern(at);
    return !isTarget && (holdsValues || t.isStatement(at) || t.isSwitchCase(at));
  });
}

function ownDeclaration(tree: Tree, declarator: t.VariableDeclarator): t.Statement {
  const declaration = tree.parentOf(declarator) as t.VariableDeclaration;
  const earlier = declaration.declarations.splice(0, declaration.declarations.indexOf(declarator));
  if (earlier.length > 0)
    replaceStatement(tree, declaration, [t.variableDeclaration(declaration.kind, earlier), declaration]);
  return declaration;
}

type Branching = t.ConditionalExpression | t.LogicalExpression | t.SequenceExpression;

function isBranching(node: t.Node): node is Branching {
  return t.isConditionalExpression(node) || t.isLogicalExpression(node) || t.isSequenceExpression(node);
}

function firstPartOf(node: Branching): t.Node | undefined {
  return t.isSequenceExpression(node) ? node.expressions[0] : t.isLogicalExpression(node) ? node.left : node.test;
}

function turnIntoStatements(tree: Tree, node: Branching, statement: t.Statement): void {
  const name = tree.freshName('operand');
  const store = (value: t.Expression): t.Statement =>
    t.blockStatement([t.expressionStatement(t.assignmentExpression('=', t.identifier(name), value))]);
  replace(tree, node, t.identifier(name));
  if (t.isSequenceExpression(node)) {
    const statements = node.expressions.map((part, index, {length}) =>
      index === length - 1 ? declare('const', name, part) : t.expressionStatement(part),
    );
    insertBefore(tree, statement, statements);
  } else if (t.isConditionalExpression(node)) {
    insertBefore(tree, statement, [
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
    insertBefore(tree, statement, [
      declare('let', name, node.left),
      t.ifStatement(tests[node.operator], store(node.right)),
    ]);
  }
}
