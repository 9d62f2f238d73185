import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {hasValue, valueIn} from '../lively.js';

/** A new key mounts everything below it anew. */
export const changingKey: NodeConstruct = {
  name: 'changing-key',
  share: 0.3,
  weight: 2,
  readsValue: true,
  fits: hasValue,
  write: (page, slot) =>
    element(
      page.module.imported('Fragment'),
      [`key={'${page.module.unique('k')}' + ${valueIn(page, slot)}}`],
      page.nodes(slot, 1, 2),
    ),
};
