import * as t from '@babel/types';
import {findInFunctions} from '../../../syntax/lookup.js';
import {defineRepair} from '../../repair.js';
import type {Repair} from '../../types.js';
import {type Effects, effectsOf} from './analysis/effects.js';
import {isLogicalAssignment, operandsOf} from './analysis/operands.js';
import {anyBehaviour} from './explains.js';
import {canSpill, spillOperands} from './rewrites/spill.js';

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
    triggers: file => {
      for (const expression of findInFunctions(file, ...WITH_OPERANDS)) {
        const last = lastClashingOperand(file, expression, clash);
        if (last && canSpill(expression)) return [{expression, last}];
      }
      return [];
    },
    rewrite: ({expression, last}, file) => spillOperands(file, expression, last),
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

function lastClashingOperand(file: t.File, expression: t.Node, clash: Clash): t.Node | undefined {
  const operands = operandsOf(expression);
  if (t.isAssignmentExpression(expression) && expression.operator !== '=') {
    if (isLogicalAssignment(expression)) return undefined;
    operands.splice(0, operands.length - 1, expression.left);
  }
  if (operands.length < 2) return undefined;
  const effects = operands.map(operand => effectsOf(file, operand));
  const clashes = (later: Effects, index: number): boolean =>
    effects.slice(0, index).some(earlier => clash(earlier, later, expression));
  return operands[effects.findLastIndex(clashes)];
}
