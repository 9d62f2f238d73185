import type {Piece} from '../construct.js';

const KEYS = [
  'a',
  'b',
  'c',
  'value',
  'props',
  'type',
  'children',
  'key',
  "''",
  '0',
  '3',
  "'$a'",
  "'a b'",
  "'ø'",
  'constructor',
  'length',
  'status',
  'id',
];

export const object: Piece = {
  name: 'object',
  share: 0.9,
  weight: 3,
  write(tree, place) {
    const keys = tree.choices.shuffle(tree.choices.chance(0.5) ? KEYS : KEYS.slice(0, 3));
    return `{${tree
      .values(place, 1)
      .map((value, index) => `${keys[index]}: ${value}`)
      .join(', ')}}`;
  },
};
