import type {NodeConstruct} from '../construct.js';
import {braced, element} from '../jsx.js';
import {into} from '../slot.js';

/** The parser drops a first newline here, so the server must add one. */
export const preformatted: NodeConstruct = {
  name: 'preformatted',
  fits: slot => slot.content === 'flow',
  write(page, slot) {
    if (page.choices.chance(0.5)) return page.host('pre', slot, page.nodes(into(slot, 'phrasing')));
    if (page.choices.chance(0.3)) return element('pre', ["dangerouslySetInnerHTML={{__html: 'a\\n<b>b</b>'}}"]);
    return page.host('pre', slot, [braced(`'\\n' + ${page.text(slot)}`)]);
  },
};
