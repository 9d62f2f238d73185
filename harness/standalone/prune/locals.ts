import * as t from '@babel/types';
import {bindingOf, scopesOf} from '../../syntax/scope.js';
import {rewriteBelow} from './rewrite.js';
import {constantOf, isPure} from './values.js';

/** Writes constant local variables out where they are read, and drops those that nothing reads. Says whether it changed any. */
export function pruneLocals(program: t.Program): boolean {
  scopesOf(t.file(program));
  return rewriteBelow(program, (node, parent) => {
    if (t.isIdentifier(node)) return constantFor(node);
    if (t.isVariableDeclaration(node)) return node.declarations.length === 0 ? [] : undefined;
    if (t.isVariableDeclarator(node)) return node.init && isPure(node.init) && bindsNothing(node.id) ? [] : undefined;
    const isPlainPattern = t.isObjectPattern(parent) && !parent.properties.some(each => t.isRestElement(each));
    return isPlainPattern && t.isObjectProperty(node) && bindsNothing(node.value) ? [] : undefined;
  });
}

function constantFor(name: t.Identifier): t.Node | undefined {
  const binding = bindingOf(name);
  if (!binding?.owner || binding.kind !== 'const' || name === binding.identifier) return undefined;
  const {id, init} = binding.declaration as t.VariableDeclarator;
  // A number or a string is clearer under its name.
  const isFlag = constantOf(init) && !t.isNumericLiteral(init) && !t.isStringLiteral(init);
  return init && id === binding.identifier && isFlag ? t.cloneNode(init) : undefined;
}

function bindsNothing(pattern: t.Node): boolean {
  if (t.isObjectPattern(pattern)) return pattern.properties.length === 0;
  if (t.isAssignmentPattern(pattern)) return isPure(pattern.right) && bindsNothing(pattern.left);
  const binding = bindingOf(pattern);
  return !!binding?.owner && binding.identifier === pattern && binding.references.length === 0;
}
