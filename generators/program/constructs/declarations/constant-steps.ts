import {condition} from '../../builder/blocks.js';
import {constantOf} from '../../builder/constants.js';
import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {regionFor} from '../../builder/regions.js';
import {NUMBER} from '../../builder/types.js';
import {updateOf} from '../../builder/updates.js';

/** Everything is known at compile time, so the compiler does the arithmetic. */
export const constantSteps = statement({
  name: 'constant-steps',
  weight: 1.5,
  build(scope) {
    const {choices, program} = scope;
    const name = program.names.of(NUMBER);
    const lines = [`let ${name} = ${constantOf(choices, NUMBER)};`];
    const steps = [
      (): string => `${updateOf(choices, name)};`,
      (): string => declareConst(scope, NUMBER, updateOf(choices, name)),
      (): string =>
        `${name} ${choices.pick(['+=', '-=', '*=', '%=', '**=', '>>=', '>>>=', '<<=', '&=', '|=', '^='])} ${choices.integer(2, 3)};`,
      (): string =>
        `if (${name} ${choices.pick(['<', '<=', '>', '>=', '===', '!==', '&'])} ${choices.integer(0, 2)}) ${name} = 8; else ${name} += 1;`,
      (): string => `if (${condition(scope)}) ${name} = 1; else ${name} = ${choices.pick(['1', '2', "+'1'"])};`,
    ];
    lines.push(...choices.some(1, 3, () => choices.pick(steps)()));
    scope.declare(NUMBER, {code: name, uncaptured: true, binding: regionFor(scope)});
    return lines.join('\n');
  },
});
