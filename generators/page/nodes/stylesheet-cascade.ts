import {suspense, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {braced, element, literal} from '../jsx.js';
import {STYLES, STYLESHEETS} from '../resources.js';
import {holdsPhrasing, into, mayWait, within} from '../slot.js';

/** Stylesheets and styles of several precedences, in the shell and in boundaries that come in any order. */
export const stylesheetCascade: NodeConstruct = {
  name: 'stylesheet-cascade',
  since: '19.0.0',
  share: 0.15,
  weight: 4,
  leaf: true,
  fits: slot => holdsPhrasing(slot) && mayWait(slot) && !within(slot, 'fallback', 'small'),
  write(page, slot) {
    const {choices} = page;
    const sheet = (): string => {
      if (choices.chance(0.7)) return element('link', ['rel="stylesheet"', ...choices.pick(STYLESHEETS)]);
      const {attributes, rules} = choices.pick(STYLES);
      return element('style', attributes, [braced(literal(rules))]);
    };
    const inside = {...into(slot, slot.content, 'boundary'), depth: Infinity};
    const late = (depth: number): string => {
      const nested = depth > 0 && choices.chance(0.3) ? [late(depth - 1)] : [];
      return suspense(page, inside, [
        waitFor(page, page.signal(inside), [...choices.some(1, 2, sheet), '<b />', ...nested]),
      ]);
    };
    return element('', [], choices.shuffle([...choices.some(0, 2, sheet), ...choices.some(1, 2, () => late(1))]));
  },
};
