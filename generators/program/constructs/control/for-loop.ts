import {statement} from '../../builder/construct.js';
import {loopBody} from '../../builder/loop-body.js';
import {canLoop, loop, turns} from '../../builder/loops.js';
import {NUMBER} from '../../builder/types.js';

export const forLoop = statement({
  name: 'for-loop',
  weight: 1.5,
  nests: true,
  acts: true,
  branches: true,
  build(scope) {
    const {choices, program} = scope;
    if (!canLoop(scope)) return undefined;
    const limit = turns(scope);
    return loop(scope, body => {
      const index = body.declare(NUMBER, {code: program.names.fresh('i'), uncaptured: true, given: true});
      const head = choices.pick([
        `let ${index} = 0; ${index} < ${limit}; ${choices.pick([`${index}++`, `++${index}`, `${index} += 1`, `${index} = ${index} + 2`])}`,
        `let ${index} = ${limit}; ${index} > 0; ${index}--`,
      ]);
      return `for (${head}) ${loopBody(body)}`;
    });
  },
});
