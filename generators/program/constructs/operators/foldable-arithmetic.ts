import {expression} from '../../builder/construct.js';

const OPERATORS = ['+', '-', '*', '/', '%', '**', '|', '&', '^', '<<', '>>', '>>>'];
const LEFT = ['7', '2', '5', '(-7)', '(-1)', '2.5', '4294967297'];
const RIGHT = ['1', '2', '3', '(-2)', '33'];

/** The compiler computes these itself. */
export const foldableArithmetic = expression({
  name: 'foldable-arithmetic',
  weight: 1.5,
  leaf: true,
  gives: ['number'],
  build(scope) {
    const {choices} = scope;
    return `${choices.pick(LEFT)} ${choices.pick(OPERATORS)} ${choices.pick(RIGHT)}`;
  },
});
