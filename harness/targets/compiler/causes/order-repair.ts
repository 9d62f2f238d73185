import * as t from '@babel/types';
import {findInFunctions} from '../../../syntax/lookup.js';
import {defineRepair} from '../../repair.js';
import type {Repair} from '../../types.js';
import {type Effects, effectsOf, shareObjects, shareVariable} from './analysis/effects.js';
import {isLogicalAssignment, operandsOf} from './analysis/operands.js';
import {wrongResult} from './explains.js';
import {canSpill, spillOperands} from './rewrites/spill.js';

type OrderBug = 'assignment-target' | 'inlined-call' | 'assignment-operand' | 'mutating-operand';

/** The bug by which `later` may run before `earlier`, if that would show. One rewrite cures all four, so a pair gets one. */
function bugBetween(earlier: Effects, later: Effects, expression: t.Node): OrderBug | undefined {
  const sharesVariable = shareVariable(earlier, later);
  if (!sharesVariable && !shareObjects(earlier, later)) return undefined;
  if (t.isAssignmentExpression(expression, {operator: '='})) return 'assignment-target';
  if (later.hasInlinedCall) return 'inlined-call';
  return sharesVariable ? 'assignment-operand' : 'mutating-operand';
}

/**
 * The compilers print an operand inline where they can, and as a statement before the expression where they must. So a
 * later operand can run before an earlier one. These repairs give both a statement of their own wherever that would show.
 */
export function defineOrderRepair(bug: OrderBug, {name = bug as string, explains = wrongResult} = {}): Repair {
  return defineRepair({
    name,
    explains,
    oneAtATime: true,
    triggers: file => {
      for (const expression of findInFunctions(file, ...WITH_OPERANDS)) {
        const last = lastClashingOperand(file, expression, bug);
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

function lastClashingOperand(file: t.File, expression: t.Node, bug: OrderBug): t.Node | undefined {
  const operands = operandsOf(expression);
  if (t.isAssignmentExpression(expression) && expression.operator !== '=') {
    if (isLogicalAssignment(expression)) return undefined;
    operands.splice(0, operands.length - 1, expression.left);
  }
  if (operands.length < 2) return undefined;
  const effects = operands.map(operand => effectsOf(file, operand));
  const clashes = (later: Effects, index: number): boolean =>
    effects.slice(0, index).some(earlier => bugBetween(earlier, later, expression) === bug);
  return operands[effects.findLastIndex(clashes)];
}
