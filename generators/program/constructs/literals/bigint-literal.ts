import {expression} from '../../builder/construct.js';

export const bigintLiteral = expression({
  name: 'bigint-literal',
  weight: 0.5,
  declined: true,
  gives: ['string'],
  build(scope) {
    const {choices} = scope;
    return `String(${choices.integer(0, 9)}n ${choices.pick(['+', '*', '-'])} 3n)`;
  },
});
