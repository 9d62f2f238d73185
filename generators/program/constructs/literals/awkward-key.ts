import {expression} from '../../builder/construct.js';
import {primitiveType} from '../../builder/draw-type.js';

const KEYS = [
  "'a-b'",
  "'a b'",

  "'1'",
  "''",
  'class',
  "'default'",
  "'é'",
  'constructor',
  'same',
  'same',
  "['a']",
  "['b']",
];

export const awkwardKey = expression({
  name: 'awkward-key',
  weight: 0.7,
  gives: ['unknown'],
  build(scope) {
    const {choices} = scope;
    return `{${choices.some(1, 3, () => `${choices.pick(KEYS)}: ${scope.value(primitiveType(choices))}`).join(', ')}}`;
  },
});
