import {expression} from '../../builder/construct.js';

export const memberOfLiteral = expression({
  name: 'member-of-literal',
  weight: 0.4,
  build(scope, type) {
    const {choices} = scope;
    const held = scope.value(type);
    return choices.pick([`[${held}][0]`, `({held: ${held}}).held`]);
  },
});
