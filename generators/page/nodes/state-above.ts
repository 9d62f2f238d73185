import type {NodeConstruct} from '../construct.js';
import {braced} from '../jsx.js';
import {changingContent, LIVELY, ownPart} from '../lively.js';
import {holdsPhrasing, withValue, within} from '../slot.js';
import {drawState} from '../states.js';
import {drawTrigger} from '../triggers.js';

/** State that changes above boundaries, which then get new props whether or not they have hydrated. */
export const stateAbove: NodeConstruct = {
  name: 'state-above',
  needs: LIVELY,
  share: 0.7,
  weight: 7,
  fits: slot => holdsPhrasing(slot) && !within(slot, 'noscript'),
  write(page, slot) {
    const value = page.module.unique('n');
    const state = drawState(page, value);
    const trigger = drawTrigger(page, slot, state.increase);
    const children = [
      ...trigger.nodes,
      ...state.shown.map(shown => braced(shown)),
      ...changingContent(page, withValue(slot, value)),
    ];
    return ownPart(page, slot, 'Stateful', [...state.statements, ...trigger.statements], children);
  },
};
