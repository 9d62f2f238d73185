import {jsx} from '../code.js';
import type {Piece} from '../construct.js';

/** Flight sends its type as a symbol. */
export const profiler: Piece = {
  name: 'profiler',
  share: 0.15,
  single: true,
  write(tree, place) {
    const children = tree.nodes(place);
    return jsx(tree.module.imported('Profiler'), {id: "'part'"}, children);
  },
};
