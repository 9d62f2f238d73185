import {suspense, waitFor} from '../components.js';
import type {RootConstruct} from '../construct.js';
import {body, head, html} from '../document.js';
import {into, ROOT_SLOT} from '../slot.js';

/** React holds the head and the opening tags back until it knows whether content or fallback gives them. */
export const boundaryAroundDocument: RootConstruct = {
  name: 'boundary-around-document',
  share: 0.5,
  write(page) {
    const inside = into(ROOT_SLOT, 'flow', 'boundary');
    const shown = into(ROOT_SLOT, 'flow', 'fallback', 'still');
    const late = (child: string): string =>
      page.choices.chance(0.6) ? waitFor(page, page.signal(inside), [child]) : child;
    if (page.choices.chance(0.5)) {
      return html(page, [head(page), suspense(page, ROOT_SLOT, [late(body(page, inside))], body(page, shown))]);
    }
    const content = late(html(page, [head(page, inside), body(page, inside)]));
    return suspense(page, ROOT_SLOT, [content], html(page, [head(page, shown), body(page, shown)]));
  },
};
