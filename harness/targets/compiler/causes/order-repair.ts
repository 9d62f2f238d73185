import * as t from '@babel/types';
import type {Repair} from '../../types.js';
import {anyBehaviour} from './explains.js';
import {defineRepair} from './repair.js';
import {effectsOf, type Effects} from './syntax/effects.js';
import {isLogicalAssignment, operandsOf} from './syntax/operands.js';
import {canSpill, spillOperands} from './syntax/spill.js';
import type {Tree} from './syntax/tree.js';

type Clash = (earlier: Effects, later: Effects, expression: t.Node) => boolean;

/**
 * The compilers print an operand inline where they can and as a statement where they must, so a later operand can
 * overtake an earlier one. These repairs give both a statement of their own wherever that would show.
 */
export function defineOrderRepair(name: string, clash: Clash): Repair {
  return defineRepair({
    name,
    explains: anyBehaviour,
    oneAtATime: true,
    triggers: tree => {
      for (const expression of tree.inFunctions(...WITH_OPERANDS)) {
        const last = lastClashingOperand(tree, expression, clash);
        if (last && canSpill(tree, expression)) return [{expression, last}];
      }
      return [];
    },
    rewrite: ({expression, last}, tree) => spillOperands(tree, expression, last),
  });
}

const WITH_OPERANDS = [
  'AssignmentExpression',
  'JSXElement',
  'JSXFragment',
  'CallExpression',
  'NewExpression',
  'ArrayExpression',
  'ObjectExpression',
  'TemplateLiteral',
  'BinaryExpression',
  'MemberExpression',
] as const;

function lastClashingOperand(tree: Tree, expression: t.Node, clash: Clash): t.Node | undefined {
  const operands = operandsOf(expression);
  if (t.isAssignmentExpression(expression) && expression.operator !== '=') {
    if (isLogicalAssignment(expression)) return undefined;
    operands.splice(0, operands.length - 1, expression.left);
  }
  if (operands.length < 2) return undefined;
  const effects = operands.map(operand => effectsOf(tree, operand));
  const clashes = (later: Effects, index: number): boolean =>
    effects.slice(0, index).some(earlier => clash(earlier, later, expression));
  return operands[effects.findLastIndex(clashes)];
}
