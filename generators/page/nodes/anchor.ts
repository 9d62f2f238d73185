import type {NodeConstruct} from '../construct.js';
import {attribute, literal} from '../jsx.js';
import {holdsPhrasing, into, within} from '../slot.js';

const ADDRESSES = ['/next', '', '#top', '/find?a=1&b="2"', 'javascript:void 0', ' jAva\tscript:void 0'];

export const anchor: NodeConstruct = {
  name: 'anchor',
  fits: slot => holdsPhrasing(slot) && !within(slot, 'interactive'),
  write(page, slot) {
    const href = attribute('href', literal(page.choices.pick(ADDRESSES)));
    const download = page.choices.pick([[], [], ['download'], ['download={false}'], ['download="a.txt"']]);
    return page.host('a', slot, page.nodes(into(slot, 'phrasing', 'interactive')), [href, ...download]);
  },
};
