import {waitFor} from '../components.js';
import type {RootConstruct} from '../construct.js';
import {body, html} from '../document.js';
import {element} from '../jsx.js';
import {into, ROOT_SLOT} from '../slot.js';

/** The document, its head, what is in its head, or its body suspends outside any boundary. */
export const lateDocument: RootConstruct = {
  name: 'late-document',
  share: 0.6,
  write(page) {
    const late = (child: string): string =>
      page.choices.chance(0.4) ? waitFor(page, page.signal(ROOT_SLOT), [child]) : child;
    const lateHead = element('head', [], page.nodes(into(ROOT_SLOT, 'head', 'still')).map(late));
    return late(html(page, [late(lateHead), late(body(page))]));
  },
};
