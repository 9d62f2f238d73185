import type {NodeConstruct} from '../construct.js';
import {literal} from '../jsx.js';
import {holdsPhrasing} from '../slot.js';

const MARKUP = ['', 'a &amp; b', '<b>bold</b> é', '<i title="&quot;">a</i><!-- note -->b'];

export const innerHtml: NodeConstruct = {
  name: 'inner-html',
  leaf: true,
  fits: holdsPhrasing,
  write: (page, slot) =>
    page.host('span', slot, [], [`dangerouslySetInnerHTML={{__html: ${literal(page.choices.pick(MARKUP))}}}`]),
};
