import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsText} from '../slot.js';

/** An id encodes the path to its component, so it shows a fork that server and client count differently. */
export const useId: NodeConstruct = {
  name: 'use-id',
  share: 0.4,
  weight: 3,
  leaf: true,
  fits: holdsText,
  write({choices, module}) {
    if (choices.chance(0.7)) return element(module.component('Id', '', ['return useId();'], ['useId']));
    return element(module.component('TwoIds', '', ["return useId() + ' ' + useId();"], ['useId']));
  },
};
