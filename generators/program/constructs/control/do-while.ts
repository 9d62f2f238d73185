import {statement} from '../../builder/construct.js';
import {loopBody} from '../../builder/loop-body.js';
import {canLoop, loop, turns} from '../../builder/loops.js';
import {NUMBER} from '../../builder/types.js';

export const doWhile = statement({
  name: 'do-while',
  nests: true,
  acts: true,
  branches: true,
  build(scope) {
    const {choices, program} = scope;
    if (!canLoop(scope)) return undefined;
    const limit = turns(scope);
    const index = scope.declare(NUMBER, {code: program.names.fresh('turn'), uncaptured: true});
    const test = choices.chance(0.15) ? 'false' : `${index} < ${limit}`;
    return `let ${index} = 0;\n${loop(scope, body => `do ${loopBody(body, `${index} += 1;`)} while (${test});`)}`;
  },
});
