import {statement} from '../../builder/construct.js';
import {loopBody} from '../../builder/loop-body.js';
import {canLoop, loop, turns} from '../../builder/loops.js';
import {NUMBER} from '../../builder/types.js';

export const forLoopTwoVariables = statement({
  name: 'for-loop-two-variables',
  weight: 0.5,
  nests: true,
  acts: true,
  branches: true,
  build(scope) {
    const {program} = scope;
    if (!canLoop(scope)) return undefined;
    const [limit, start] = [turns(scope), scope.value(NUMBER)];
    return loop(scope, body => {
      const [index, other] = ['i', 'j'].map(word =>
        body.declare(NUMBER, {code: program.names.fresh(word), uncaptured: true, given: true}),
      );
      // Babel 1.0.0 often declines a sequence as the update.
      const update = program.swarm.declined ? `${other} += ${index}, ${index}++` : `${index}++`;
      return `for (let ${index} = 0, ${other} = ${start}; ${index} < ${limit}; ${update}) ${loopBody(body)}`;
    });
  },
});
