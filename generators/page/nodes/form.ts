import type {NodeConstruct} from '../construct.js';
import {braced, element} from '../jsx.js';
import {into, within} from '../slot.js';

const ATTRIBUTES = [
  [],
  ['action="/send"', 'method="post"'],
  ['encType="text/plain"', 'target="_self"', 'noValidate'],
  ['acceptCharset="utf-8"'],
];

export const form: NodeConstruct = {
  name: 'form',
  fits: slot => slot.content === 'flow' && !within(slot, 'form'),
  write(page, slot) {
    const label = element('label', ['htmlFor="field"'], [braced(page.text(slot))]);
    return page.host('form', slot, [label, ...page.nodes(into(slot, 'flow', 'form'))], page.choices.pick(ATTRIBUTES));
  },
};
