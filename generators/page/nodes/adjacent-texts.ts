import {lateText, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {braced, element} from '../jsx.js';
import {holdsText, mayWait} from '../slot.js';

/** A run of texts, some late and some empty: each pair needs a separator, or a boundary, between them. */
export const adjacentTexts: NodeConstruct = {
  name: 'adjacent-texts',
  weight: 2,
  leaf: true,
  fits: slot => holdsText(slot) && mayWait(slot),
  write(page, slot) {
    const text = (): string => braced(page.text(slot));
    const late = (): string => lateText(page, page.resource(slot));
    const nested = (): string =>
      waitFor(
        page,
        page.signal(slot),
        page.choices.some(0, 2, () => page.choices.pick([text, late])()),
      );
    return element(
      '',
      [],
      page.choices.some(2, 5, () => page.choices.pick([text, text, late, late, nested])()),
    );
  },
};
