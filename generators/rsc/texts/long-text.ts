import {literal} from '../code.js';
import type {Piece} from '../construct.js';

/** From 1,024 characters a text gets a row of its own. The others are where a write or a row changes its way. */
const LENGTHS = [1024, 1024, 1024, 682, 1365, 2048, 3200, 4096];

export const longText: Piece = {
  name: 'long-text',
  share: 0.5,
  weight: 2,
  leaf: true,
  write({choices}) {
    const unit = choices.pick(['a', 'ø', '€', '😀', 'ab\n', '$', 'aæ€😀']);
    const text = `${literal(unit)}.repeat(${Math.ceil((choices.pick(LENGTHS) + choices.integer(-2, 2)) / unit.length)})`;
    return choices.chance(0.3) ? `${literal(choices.pick(['a', 'ab', '$']))} + ${text}` : text;
  },
};
