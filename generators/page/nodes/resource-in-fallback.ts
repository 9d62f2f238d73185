import {suspense} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {STYLESHEETS} from '../resources.js';
import {holdsPhrasing, into, mayWait, within} from '../slot.js';

/** What a fallback asks for stays on the page after the fallback has gone. */
export const resourceInFallback: NodeConstruct = {
  name: 'resource-in-fallback',
  since: '19.0.0',
  fits: slot => holdsPhrasing(slot) && mayWait(slot) && !within(slot, 'small'),
  write(page, slot) {
    const sheet = element('link', ['rel="stylesheet"', ...page.choices.pick(STYLESHEETS)]);
    const fallback = page.choices.pick([sheet, sheet, '<img src="/c.png" alt="" />', '<script async src="/a.js" />']);
    return suspense(page, slot, page.nodes(into(slot, slot.content, 'boundary')), fallback);
  },
};
