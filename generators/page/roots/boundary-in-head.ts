import {suspense, waitFor} from '../components.js';
import type {RootConstruct} from '../construct.js';
import {body, html} from '../document.js';
import {element} from '../jsx.js';
import {into, ROOT_SLOT} from '../slot.js';

export const boundaryInHead: RootConstruct = {
  name: 'boundary-in-head',
  share: 0.3,
  write(page) {
    const inside = into(ROOT_SLOT, 'head', 'boundary');
    const content = waitFor(page, page.signal(inside), page.nodes(inside));
    return html(page, [element('head', [], [suspense(page, inside, [content])]), body(page)]);
  },
};
