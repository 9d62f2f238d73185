import * as t from '@babel/types';
import {overwrite} from '../../../../syntax/jsx-edits.js';
import {hookName} from '../../../../syntax/names.js';
import {functionAround, ownNodesOf} from '../../../../syntax/tree.js';
import {holds, isBoundary} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/** Takes out the effect of a component that provides a context to a boundary. */
export const contextUpdate = pageRepair({
  name: 'context-update',
  symptoms: /hydrates with (a|an attribute) mismatch/,
  rewrite({part}) {
    const isProvider = part.kind === 'wrapper' && part.name === 'Provider' && holds(part.children, isBoundary);
    const owner = isProvider ? functionAround(part.node) : undefined;
    const effects = owner ? ownNodesOf(owner).filter(node => /^use(Layout)?Effect$/.test(hookName(node) ?? '')) : [];
    for (const effect of effects) overwrite(effect, t.nullLiteral());
    return effects.length > 0;
  },
});
