import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsPhrasing, into} from '../slot.js';

/** A component that takes an id adds a level to the ids below it. */
export const idParent: NodeConstruct = {
  name: 'id-parent',
  weight: 2,
  fits: holdsPhrasing,
  write(page, slot) {
    const name = page.module.component(
      'Labelled',
      '{children}',
      ['return <span id={useId()}>{children}</span>;'],
      ['useId'],
    );
    return element(name, [], page.nodes(into(slot, 'phrasing')));
  },
};
