import {expression} from '../../builder/construct.js';

const NUMBERS = ['0', '1', '2', '(-1)'];
const MIXED = ['0', '1', "'1'", "''", 'null', 'undefined', 'true', 'false'];

export const foldableComparison = expression({
  name: 'foldable-comparison',
  weight: 1.5,
  leaf: true,
  gives: ['boolean'],
  build(scope) {
    const {choices} = scope;
    if (choices.chance(0.2)) return `!${choices.pick(MIXED)}`;
    if (choices.chance(0.5))
      return `${choices.pick(MIXED)} ${choices.pick(['==', '!=', '===', '!=='])} ${choices.pick(MIXED)}`;
    const left = choices.pick(NUMBERS);
    return `${left} ${choices.pick(['<', '<=', '>', '>='])} ${choices.chance(0.4) ? left : choices.pick(NUMBERS)}`;
  },
});
