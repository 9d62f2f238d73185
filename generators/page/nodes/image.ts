import type {NodeConstruct} from '../construct.js';
import {attribute, element} from '../jsx.js';
import {holdsPhrasing, within} from '../slot.js';

const LAZY = [
  ['src="/a.png"', 'loading="lazy"'],
  ['src="data:,"'],
  ['src="/b.png"', 'fetchPriority="low"', 'width={9}'],
];
const PRELOADED = [
  ['src="/c.png"'],
  ['src="/d.png"', 'fetchPriority="high"'],
  ['src="/m.png"', 'fetchPriority="high"', 'referrerPolicy="no-referrer"', 'crossOrigin="use-credentials"'],
  ['src="/n.png"', 'crossOrigin=""', 'referrerPolicy="origin"', 'integrity="sha256-n"', 'type="image/png"'],
  ['srcSet="/e.png 1x, /f.png 2x"', 'sizes="9px"'],
];

/** From 19 on, the server preloads most images. */
export const image: NodeConstruct = {
  name: 'image',
  leaf: true,
  fits: holdsPhrasing,
  write(page, slot) {
    const source = page.choices.pick(within(slot, 'fallback') ? LAZY : [...LAZY, ...PRELOADED]);
    return element('img', [...source, attribute('alt', page.text(slot))]);
  },
};
