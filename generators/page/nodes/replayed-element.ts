import type {NodeConstruct} from '../construct.js';
import {braced, element} from '../jsx.js';
import {holdsPhrasing, into, mayWait} from '../slot.js';

/** An element that is one of several, and suspends on a child. React replays it, and ids below it must keep their place. */
export const replayedElement: NodeConstruct = {
  name: 'replayed-element',
  since: '19.0.0',
  share: 0.15,
  weight: 4,
  fits: slot => holdsPhrasing(slot) && mayWait(slot),
  write(page, slot) {
    const {choices, module} = page;
    page.addControl('replay');
    const inside = into(slot, 'phrasing');
    const id = element(module.component('Id', '', ['return useId();'], ['useId']));
    const children = choices.shuffle([
      braced(`data.promise('${page.resource(slot)}')`),
      id,
      ...page.nodes(inside, 0, 1),
    ]);
    const tag = choices.pick(['span', 'span', module.imported('Fragment')]);
    return element(
      '',
      [],
      choices.shuffle([element(tag, [`key="${module.unique('k')}"`], children), page.node(inside)]),
    );
  },
};
