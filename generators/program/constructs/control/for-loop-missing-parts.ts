import {actions} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {canLoop, loop, turns} from '../../builder/loops.js';
import {braces} from '../../builder/text.js';

export const forLoopMissingParts = statement({
  name: 'for-loop-missing-parts',
  declined: true,
  nests: true,
  acts: true,
  build(scope) {
    const {program} = scope;
    if (!canLoop(scope)) return undefined;
    const index = program.names.fresh('i');
    const exit = `if (!(${index}++ < ${turns(scope)})) break;`;
    return `let ${index} = 0;\n${loop(scope, body => `for (;;) ${braces([exit, ...actions(body)])}`)}`;
  },
});
