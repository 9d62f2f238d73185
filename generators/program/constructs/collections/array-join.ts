import {expression} from '../../builder/construct.js';
import {someArray} from '../../builder/draw-type.js';
import {isPrimitive, STRING} from '../../builder/types.js';

export const arrayJoin = expression({
  name: 'array-join',
  weight: 1.5,
  gives: ['string'],
  build(scope) {
    const {choices} = scope;
    return `${scope.receiver(someArray(scope, isPrimitive))}.join(${choices.chance(0.3) ? scope.value(STRING) : "'|'"})`;
  },
});
