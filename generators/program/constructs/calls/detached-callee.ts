import {expression} from '../../builder/construct.js';
import {receiverProbe} from '../../builder/probe.js';
import {NUMBER} from '../../builder/types.js';

export const detachedCallee = expression({
  name: 'detached-callee',
  weight: 0.2,
  branches: true,
  gives: ['string'],
  build(scope) {
    const {choices, program} = scope;
    const method = `${receiverProbe(program)}.describe`;
    return `(${choices.pick([`0, ${method}`, `null ?? ${method}`, `true ? ${method} : null`])})(${scope.value(NUMBER)})`;
  },
});
