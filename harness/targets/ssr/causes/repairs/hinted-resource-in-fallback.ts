import * as t from '@babel/types';
import {fragmentOf, overwrite} from '../../../../syntax/jsx-edits.js';
import {isElement, type Place} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * Once a script or stylesheet has rendered, React no longer sends the preload for it, even if it stood in a fallback
 * that is never sent. The repair removes it from the fallback.
 */
export const hintedResourceInFallback = pageRepair({
  name: 'hinted-resource-in-fallback',
  symptoms: /^which tags are hoisted|has other resources/,
  rewrite({part, fallbackOf}, page, file) {
    if (!isElement(part, 'link', 'script') || fallbackOf.length === 0) return false;
    const address = part.attributes.get('href') ?? part.attributes.get('src');
    const others = page.filter(other => other.part !== part);
    return address !== undefined && preloadsOf(others, file).includes(address) && overwrite(part.node, fragmentOf());
  },
});

function preloadsOf(page: readonly Place[], file: t.File): (string | undefined)[] {
  const addresses = page.flatMap(({part}) =>
    isElement(part, 'link') && part.attributes.get('rel')?.endsWith('preload') ? [part.attributes.get('href')] : [],
  );
  t.traverseFast(file, node => {
    if (!t.isCallExpression(node) || !t.isIdentifier(node.callee) || !node.callee.name.startsWith('preload')) return;
    if (t.isStringLiteral(node.arguments[0])) addresses.push(node.arguments[0].value);
  });
  return addresses;
}
