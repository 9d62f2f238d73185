import {condition, earlyExit} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {changeable, mutate} from '../../builder/regions.js';

/** The return lies inside a memo block. */
export const returnBetweenMutations = statement({
  name: 'return-between-mutations',
  weight: 1.5,
  build(scope) {
    const target = scope.at.frame.result ? changeable(scope) : undefined;
    if (!target) return undefined;
    const exit = `if (${condition(scope)}) ${earlyExit(scope)}`;
    const change = mutate(scope, target);
    return change ? `${exit}\n${change};` : exit;
  },
});
