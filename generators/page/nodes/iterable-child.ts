import type {NodeConstruct} from '../construct.js';
import {braced, unbraced} from '../jsx.js';

export const iterableChild: NodeConstruct = {
  name: 'iterable-child',
  fits: () => true,
  write: (page, slot) =>
    braced(
      `new Set([${page
        .nodes(slot)
        .map(child => unbraced(child))
        .join(', ')}])`,
    ),
};
