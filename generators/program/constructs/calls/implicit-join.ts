import {expression} from '../../builder/construct.js';
import {someArray} from '../../builder/draw-type.js';
import {isPrimitive} from '../../builder/types.js';

/** Turns an array into text with no call that the compiler can see. */
export const implicitJoin = expression({
  name: 'implicit-join',
  weight: 0.4,
  gives: ['string'],
  build(scope) {
    const {choices} = scope;
    const list = scope.operand(someArray(scope, isPrimitive));
    return choices.pick([`\`\${${list}}\``, `'' + ${list}`, `String(${list})`]);
  },
});
