import {lateText} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {into, mayWait} from '../slot.js';

/** The first newline of a `<pre>`, where it is not in a sole string child. */
export const indirectNewlineInPre: NodeConstruct = {
  name: 'indirect-newline-in-pre',
  fits: slot => slot.content === 'flow' && mayWait(slot),
  write(page, slot) {
    const first = page.choices.chance(0.5) ? lateText(page, page.module.addResource("'\\nline'")) : "{'\\nline'}";
    return element('pre', [], [first, ...page.nodes(into(slot, 'phrasing'))]);
  },
};
