import {statement} from '../../builder/construct.js';
import {loopBody} from '../../builder/loop-body.js';
import {canLoop, loop} from '../../builder/loops.js';
import {present, STRING} from '../../builder/types.js';

export const forIn = statement({
  name: 'for-in',
  nests: true,
  acts: true,
  branches: true,
  build(scope) {
    const {choices, program} = scope;
    if (!canLoop(scope)) return undefined;
    const source = scope.value(
      scope.place(({type}) => present(type).kind === 'object')?.type ?? choices.pick(program.shapes),
    );
    return loop(
      scope,
      body => `for (${choices.pick(['const', 'let'])} ${body.declare(STRING)} in ${source}) ${loopBody(body)}`,
    );
  },
});
