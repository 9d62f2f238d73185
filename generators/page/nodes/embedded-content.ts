import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsPhrasing, into, within} from '../slot.js';

const FORMS = [
  ['video', 'controls', 'loop={false}', 'playsInline'],
  ['object', 'data="/a.txt?a&amp;b"'],
  ['canvas', 'width={9}', 'height="9"'],
];

export const embeddedContent: NodeConstruct = {
  name: 'embedded-content',
  fits: slot => holdsPhrasing(slot) && !within(slot, 'interactive'),
  write(page, slot) {
    const [tag = '', ...attributes] = page.choices.pick(FORMS);
    return element(tag, attributes, page.nodes(into(slot, 'text'), 0, 2));
  },
};
