import * as t from '@babel/types';
import {overwrite} from '../../../../syntax/jsx-edits.js';
import {hookName} from '../../../../syntax/names.js';
import {functionAround, ownNodesOf} from '../../../../syntax/tree.js';
import {attributeOf} from '../../outline/components.js';
import {holds, isBoundary} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * If a context changes before a boundary under its provider has hydrated, the boundary hydrates with the new value and
 * mismatches. The repair removes the effects of the component that provides it, and makes the value a constant.
 */
export const contextUpdate = pageRepair({
  name: 'context-update',
  symptoms: /hydrates with (a|an attribute) mismatch|page ends with other (attributes|form state|hoisted tags) than/,
  rewrite({part}) {
    const isProvider = part.kind === 'wrapper' && part.name === 'Provider' && holds(part.children, isBoundary);
    const owner = isProvider ? functionAround(part.node) : undefined;
    const effects = owner ? ownNodesOf(owner).filter(node => /^use(Layout)?Effect$/.test(hookName(node) ?? '')) : [];
    for (const effect of effects) overwrite(effect, t.nullLiteral());
    const value = isProvider && owner && hasState(owner) ? attributeOf(part.node, 'value') : undefined;
    if (!t.isJSXExpressionContainer(value?.value) || !t.isIdentifier(value.value.expression)) return effects.length > 0;
    value.value = t.jsxExpressionContainer(t.numericLiteral(0));
    return true;
  },
});

function hasState(owner: t.Function): boolean {
  return ownNodesOf(owner).some(node => /^use(State|Reducer|ActionState)$/.test(hookName(node) ?? ''));
}
