import {suspense, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {LIVELY, ownPart} from '../lively.js';
import {holdsPhrasing, into, mayWait, withValue} from '../slot.js';
import {drawState} from '../states.js';
import {drawTrigger} from '../triggers.js';
import {element} from '../jsx.js';
import {portal} from './portal.js';

/** State that changes in a boundary and may suspend it again, beside inner boundaries that the update does not touch. */
export const stateBeside: NodeConstruct = {
  name: 'state-beside',
  needs: LIVELY,
  share: 0.5,
  weight: 6,
  fits: slot => holdsPhrasing(slot) && mayWait(slot),
  write(page, slot) {
    const inside = into(slot, slot.content, 'boundary');
    const value = page.module.unique('n');
    const state = drawState(page, value);
    const trigger = drawTrigger(page, slot, state.increase);
    const waits = page.choices.chance(0.7)
      ? [`if (${value} > 0) data.read('${page.module.addResource("'more'")}');`]
      : [];
    const children = [...trigger.nodes, page.changing({...withValue(inside, value), depth: Infinity})];
    const source = ownPart(page, slot, 'Stateful', [...state.statements, ...trigger.statements, ...waits], children);
    const inner = (): string => suspense(page, inside, [waitFor(page, page.signal(inside), page.nodes(inside, 1, 2))]);
    const dialog =
      page.choices.chance(0.4) && portal.fits(inside, page)
        ? page.swarm.pick([portal])?.write(page, inside)
        : undefined;
    const others = [
      ...page.choices.some(1, 2, inner),
      ...page.nodes(inside, 0, 1),
      ...(dialog ? [element('span', [], [dialog])] : []),
    ];
    return suspense(page, slot, page.choices.shuffle([source, ...others]));
  },
};
