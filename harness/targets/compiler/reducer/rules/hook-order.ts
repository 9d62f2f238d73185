import * as t from '@babel/types';
import {
  calleeName,
  functionName,
  hookName,
  isCall,
  isComponentName,
  isHookName,
  isMember,
  propertyName,
} from '../../../../syntax/names.js';
import {scopesOf} from '../../../../syntax/scope.js';
import {closest, endOf, functionAround, keyOf, nodesOf, parentOf, startOf} from '../../../../syntax/tree.js';

/** The Rules of Hooks: each render calls the same hooks in the same order, from components and hooks alone. */
export function hookOrderViolations(file: t.File): string[] {
  const misplaced = nodesOf(file).flatMap(node => {
    const name = hookName(node);
    if (!name) return [];
    const owner = functionAround(node);
    if (!owner || !mayCallHooks(owner)) return ['calls a hook outside a component or hook'];
    return name !== 'use' && isConditional(node, owner) ? ['calls a hook conditionally'] : [];
  });
  const passed = scopesOf(file)
    .bindings.filter(binding => isHookName(binding.name))
    .flatMap(binding => binding.references)
    .filter(node => keyOf(node) !== 'callee' && functionAround(node));
  return [...misplaced, ...passed.map(() => 'passes a hook as a value')];
}

export function mayCallHooks(node: t.Function): boolean {
  const [name, parent] = [functionName(node), parentOf(node)];
  if (isComponentName(name) || isHookName(name)) return true;
  if (isCall(parent)) return ['memo', 'forwardRef'].includes(calleeName(parent) ?? '');
  return propertyName(parent) === 'fn' || t.isExportDefaultDeclaration(parent);
}

function isConditional(call: t.Node, owner: t.Function): boolean {
  const isGuarded = (node: t.Node): boolean => {
    const [key, parent] = [keyOf(node), parentOf(node)];
    if (t.isConditional(parent)) return key !== 'test';
    if (t.isLogicalExpression(parent) || t.isAssignmentPattern(parent)) return key === 'right';
    if (t.isOptionalCallExpression(parent) || (isMember(parent) && parent.optional))
      return key !== 'callee' && key !== 'object';
    return t.isLoop(parent)
      ? key !== 'right' && key !== 'init'
      : t.isSwitchCase(node) || t.isTryStatement(node) || t.isLabeledStatement(node);
  };
  if (closest(call, node => node === owner || isGuarded(node)) !== owner) return true;
  return nodesOf(owner).some(
    node => t.isReturnStatement(node) && endOf(node) <= startOf(call) && functionAround(node) === owner,
  );
}
