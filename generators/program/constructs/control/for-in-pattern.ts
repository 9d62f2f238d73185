import {statement} from '../../builder/construct.js';
import {loopBody} from '../../builder/loop-body.js';
import {canLoop, loop} from '../../builder/loops.js';
import {NUMBER} from '../../builder/types.js';

export const forInPattern = statement({
  name: 'for-in-pattern',
  weight: 0.3,
  nests: true,
  acts: true,
  branches: true,
  build(scope) {
    const {choices, program} = scope;
    if (!canLoop(scope)) return undefined;
    const source = scope.value(choices.pick(program.shapes));
    return loop(scope, body => `for (const {length: ${body.declare(NUMBER)}} in ${source}) ${loopBody(body)}`);
  },
});
