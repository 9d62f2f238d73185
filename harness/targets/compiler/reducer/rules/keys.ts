import * as t from '@babel/types';
import {isCall} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {closest, contains, keyOf, nodesOf, parentOf} from '../../../../syntax/tree.js';

/** What React makes of equal keys depends on how often the list renders. */
export function keyViolations(file: t.File): string[] {
  return nodesOf(file).flatMap(node => {
    if (!t.isJSXAttribute(node) || node.name.name !== 'key') return [];
    const loop = closest(
      node,
      outer =>
        (t.isLoop(parentOf(outer)) && keyOf(outer) === 'body') || (t.isFunction(outer) && isListCall(parentOf(outer))),
    );
    const varies = (part: t.Node): boolean => {
      const binding = bindingOf(part);
      return (
        !!loop &&
        !!binding &&
        (contains(t.isFunction(loop) ? loop : (parentOf(loop) as t.Node), binding.identifier) ||
          binding.writes.length > 0)
      );
    };
    return loop && !nodesOf(node).some(varies) ? ['gives each item of a list the same key'] : [];
  });
}

function isListCall(node: t.Node | undefined): boolean {
  return isCall(node) && !t.isIdentifier(node.callee) && node.arguments.length > 0;
}
