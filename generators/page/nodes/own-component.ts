import type {NodeConstruct} from '../construct.js';
import {element, indent, unbraced} from '../jsx.js';
import {mayWait} from '../slot.js';

/** Makes its elements anew on each attempt, where a wrapper passes the same ones through. */
export const ownComponent: NodeConstruct = {
  name: 'own-component',
  weight: 2,
  fits: () => true,
  write(page, slot) {
    const waits = mayWait(slot) && page.choices.chance(0.6) ? [`data.read('${page.signal(slot)}');`] : [];
    const returned = `return (\n${indent(unbraced(page.node(slot)))}\n);`;
    return element(page.module.component(page.module.unique('Part'), '{data}', [...waits, returned]), ['data={data}']);
  },
};
