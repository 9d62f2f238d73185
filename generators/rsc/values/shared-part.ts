import {list} from '../code.js';
import type {Piece} from '../construct.js';
import {newShared} from '../sharing.js';

/** A reference to the inside of another value, whose path leads through all that holds it. */
export const sharedPart: Piece = {
  name: 'shared-part',
  share: 0.4,
  weight: 1.5,
  write(tree, place) {
    const part = tree.use(newShared(tree, 'value', place));
    const late = tree.value(place);
    const whole = tree.choices.pick([
      `{a: [0, {b: ${part}}], c: ${late}}`,
      `new Map([['k', {a: ${part}}], ['l', ${late}]])`,
      `[${late}, new Set([[${part}]])]`,
    ]);
    return list(tree.choices.shuffle([whole, part]));
  },
};
