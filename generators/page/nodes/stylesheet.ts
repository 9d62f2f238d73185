import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {STYLESHEETS} from '../resources.js';
import {holdsHoistables, within} from '../slot.js';

/** Holds back the reveal of its boundary. */
export const stylesheet: NodeConstruct = {
  name: 'stylesheet',
  since: '19.0.0',
  share: 0.25,
  weight: 3,
  leaf: true,
  fits: slot => holdsHoistables(slot) && !within(slot, 'fallback', 'small'),
  write: ({choices}) => element('link', ['rel="stylesheet"', ...choices.pick(STYLESHEETS)]),
};
