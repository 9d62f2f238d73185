import {retag} from '../../../../syntax/jsx-edits.js';
import {isElement, topOf} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/** React guards a first newline only in a sole string child. In a `<div>` it needs no guard. */
export const newlineInPre = pageRepair({
  name: 'newline-in-pre',
  symptoms: /other nodes|mismatch|kept apart/,
  rewrite({part}) {
    if (!isElement(part, 'pre', 'listing')) return false;
    const first = topOf(part.children).find(top => top.kind !== 'text' || top.value !== '');
    const isGuarded = part.children.length === 1 && part.children[0] === first;
    return first?.kind === 'text' && first.value?.[0] === '\n' && !isGuarded && retag(part.node, 'div');
  },
});
