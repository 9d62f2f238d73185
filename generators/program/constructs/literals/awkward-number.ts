import {expression} from '../../builder/construct.js';

const SPELLINGS = [
  'NaN',
  '1e21',
  '1e-7',
  '0x1f',
  '0b11',
  '1_000',
  '2147483648',
  '4294967297',
  '9007199254740993',
  '-2.5',
  '0.1',
];

export const awkwardNumber = expression({
  name: 'awkward-number',
  weight: 0.4,
  leaf: true,
  gives: ['number'],
  build(scope) {
    const {choices} = scope;
    return choices.pick(SPELLINGS);
  },
});
