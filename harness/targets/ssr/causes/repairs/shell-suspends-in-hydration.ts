import * as t from '@babel/types';
import {unwrap} from '../../../../syntax/jsx-edits.js';
import {ownNodesOf} from '../../../../syntax/tree.js';
import {renderFunctionOf} from '../../outline/components.js';
import {rewriteSteps} from '../entry-edits.js';
import {pageRepair, waitsInShell} from '../page-repair.js';

/**
 * In development, React 18 reports a false mismatch after a component that suspends outside any boundary while it
 * hydrates. The repair gives the client its data from the start, and takes away lazy components, which wait even then.
 */
export const shellSuspendsInHydration = pageRepair({
  name: 'shell-suspends-in-hydration',
  symptoms: /hydrates with an uncaught mismatch/,
  rewrite(place, _page, file) {
    if (!waitsInShell(place)) return false;
    const rescheduled = rewriteSteps(file, step => step.replace(/^(hydrate.*) (late|microtask)$/, '$1'));
    return (isLazy(place.part.node) && unwrap(place.part.node)) || rescheduled;
  },
});

function isLazy(node: t.Node): node is t.JSXElement {
  const owner = t.isJSXElement(node) ? renderFunctionOf(node.openingElement.name) : undefined;
  return owner !== undefined && ownNodesOf(owner).some(inner => t.isIdentifier(inner, {name: 'lazy'}));
}
