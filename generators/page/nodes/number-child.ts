import type {NodeConstruct} from '../construct.js';
import {braced} from '../jsx.js';
import {holdsText} from '../slot.js';

export const numberChild: NodeConstruct = {
  name: 'number-child',
  leaf: true,
  fits: holdsText,
  write({choices, swarm}) {
    const bigints = swarm.hasRelease('19.0.0') ? ['10n'] : [];
    return braced(choices.pick(['0', '-0', '42', '1.5', 'NaN', '1e21', ...bigints]));
  },
};
