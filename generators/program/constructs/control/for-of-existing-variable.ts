import {statement} from '../../builder/construct.js';
import {loopBody} from '../../builder/loop-body.js';
import {canLoop, loop} from '../../builder/loops.js';
import {reassignable} from '../../builder/regions.js';
import {STRING} from '../../builder/types.js';

export const forOfExistingVariable = statement({
  name: 'for-of-existing-variable',
  weight: 2,
  declined: true,
  nests: true,
  acts: true,
  build(scope) {
    const {choices} = scope;
    const target = canLoop(scope) ? reassignable(scope, ({type}) => type.kind === 'string') : undefined;
    if (!target) return undefined;
    const source = choices.pick([`of [${scope.values([STRING, STRING])}]`, 'in {a: 1, b: 2}']);
    return loop(scope, body => `for (${target.code} ${source}) ${loopBody(body)}`);
  },
});
