import {statement} from '../../builder/construct.js';
import {loopBody} from '../../builder/loop-body.js';
import {canLoop, loop, shortList} from '../../builder/loops.js';
import {pattern} from '../../builder/patterns.js';

export const forOf = statement({
  name: 'for-of',
  weight: 2.5,
  nests: true,
  acts: true,
  branches: true,
  build(scope) {
    const {choices} = scope;
    if (!canLoop(scope)) return undefined;
    const {code, item} = shortList(scope);
    return loop(scope, body => {
      const target = choices.chance(0.3) ? pattern(body, item) : body.declare(item);
      return `for (${choices.pick(['const', 'const', 'let'])} ${target} of ${code}) ${loopBody(body)}`;
    });
  },
});
