import type {NodeConstruct} from '../construct.js';
import {braced, element, literal} from '../jsx.js';
import {STYLES} from '../resources.js';
import {holdsHoistables, within} from '../slot.js';

export const hoistedStyle: NodeConstruct = {
  name: 'hoisted-style',
  since: '19.0.0',
  weight: 3,
  leaf: true,
  fits: slot => holdsHoistables(slot) && !within(slot, 'fallback'),
  write({choices}) {
    const {attributes, rules} = choices.pick(STYLES);
    return element('style', attributes, [braced(literal(rules))]);
  },
};
