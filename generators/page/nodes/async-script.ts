import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsHoistables, within} from '../slot.js';

export const asyncScript: NodeConstruct = {
  name: 'async-script',
  since: '19.0.0',
  leaf: true,
  fits: slot => holdsHoistables(slot) && !within(slot, 'fallback'),
  write: ({choices}) =>
    element('script', ['async', ...choices.pick([['src="/a.js"'], ['src="/b.js"'], ['type="module"', 'src="/c.js"']])]),
};
