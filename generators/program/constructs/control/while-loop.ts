import {statement} from '../../builder/construct.js';
import {loopBody} from '../../builder/loop-body.js';
import {canLoop, loop, turns} from '../../builder/loops.js';
import {NUMBER} from '../../builder/types.js';

export const whileLoop = statement({
  name: 'while-loop',
  nests: true,
  acts: true,
  branches: true,
  build(scope) {
    const {choices, program} = scope;
    if (!canLoop(scope)) return undefined;
    const limit = turns(scope);
    const index = scope.declare(NUMBER, {code: program.names.fresh('turn'), uncaptured: true});
    const [test, first] = choices.pick<[string, string]>([
      [`${index} < ${limit}`, `${index}++;`],
      ['true', `if (!(${index}++ < ${limit})) break;`],
    ]);
    return `let ${index} = 0;\n${loop(scope, body => `while (${test}) ${loopBody(body, first)}`)}`;
  },
});
