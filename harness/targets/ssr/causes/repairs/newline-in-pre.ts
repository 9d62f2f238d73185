import {retag} from '../../../../syntax/jsx-edits.js';
import {isElement, topOf} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * A browser drops a newline straight after `<pre>`. React writes a second one to make up for that, but only if the text
 * is the element's one direct child. The repair makes it a `<div>`.
 */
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
