import type {NodeConstruct} from '../construct.js';
import {braced, unbraced} from '../jsx.js';

export const arrayChild: NodeConstruct = {
  name: 'array-child',
  fits: () => true,
  write: (page, slot) =>
    braced(
      `[${page
        .nodes(slot)
        .map(child => unbraced(child))
        .join(', ')}]`,
    ),
};
