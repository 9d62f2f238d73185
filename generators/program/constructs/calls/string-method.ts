import {expression} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

const CALLS = [
  'toUpperCase()',
  'trim()',
  'slice(1)',
  'charAt(0)',
  "padStart(3, '.')",
  "replace('a', 'c')",
  'repeat(2)',
];

export const stringMethod = expression({
  name: 'string-method',
  weight: 1.5,
  gives: ['string'],
  build(scope) {
    const {choices} = scope;
    return `${scope.receiver(STRING)}.${choices.chance(0.2) ? `concat(${scope.value(STRING)})` : choices.pick(CALLS)}`;
  },
});
