import * as t from '@babel/types';
import {type Draft, reduction} from '../draft.js';
import {removalOf} from '../removal.js';
import {type Binding, bindingOf} from '../../syntax/scope.js';
import {contains, keyOf, nodesOf, parentOf} from '../../syntax/tree.js';

/** Drops, all at once, the declarations and imports that nothing uses, and those that only they use. */
export const deadCode = reduction('dead code', function* (draft) {
  const dead: t.Node[] = [];
  const isInDead = (node: t.Node): boolean => dead.some(other => contains(other, node));
  const units = unitsOf(draft);
  for (let count = -1; count < dead.length;) {
    count = dead.length;
    for (const [unit, bindings] of units) {
      const isUsed = bindings.some(({references}) => references.some(use => !contains(unit, use) && !isInDead(use)));
      if (!isUsed && !isInDead(unit)) dead.push(unit);
    }
  }
  // A declaration was marked dead only after all that use it, so any first part of this list can go by itself.
  yield {batch: dead.map(node => [removalOf(draft, node)]), likely: true};
});

/**
 * The declarations, imports and parts of patterns, each with the names that it declares. A statement comes before its
 * parts.
 */
function unitsOf(draft: Draft): [t.Node, Binding[]][] {
  return draft.nodes.filter(isUnit).map(unit => {
    const declared = nodesOf(unit).flatMap(node => (bindingOf(node)?.identifier === node ? [bindingOf(node)!] : []));
    return [unit, declared.filter(binding => !contains(unit, binding.scope))];
  });
}

function isUnit(node: t.Node): boolean {
  const parent = parentOf(node);
  if (t.isDeclaration(node)) return !t.isFor(parent) && !t.isExportDeclaration(parent);
  if (t.isVariableDeclarator(node)) return t.isVariableDeclaration(parent) && parent.declarations.length > 1;
  if (keyOf(node) === 'specifiers') return t.isImportDeclaration(parent);
  const isPart = (t.isObjectPattern(parent) || t.isArrayPattern(parent)) && keyOf(node) !== 'typeAnnotation';
  return isPart && nodesOf(node).some(inner => bindingOf(inner)?.identifier === inner);
}
