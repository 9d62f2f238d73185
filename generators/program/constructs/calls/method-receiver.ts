import {expression} from '../../builder/construct.js';
import {receiverProbe} from '../../builder/probe.js';
import {NUMBER} from '../../builder/types.js';

export const methodReceiver = expression({
  name: 'method-receiver',
  weight: 0.5,
  gives: ['string'],
  build(scope) {
    const {choices, program} = scope;
    const probe = receiverProbe(program);
    const optional = scope.mayBranch ? [`${probe}?.describe`, `${probe}.describe?.`] : [];
    return `${choices.pick([`${probe}.describe`, `${probe}['describe']`, `(${probe}.describe)`, ...optional])}(${scope.value(NUMBER)})`;
  },
});
