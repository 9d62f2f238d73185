import {actions} from '../../builder/blocks.js';
import {expression} from '../../builder/construct.js';
import {handlerScope, parameters} from '../../builder/functions.js';
import {logCall} from '../../builder/state.js';
import {braces} from '../../builder/text.js';

export const handler = expression({
  name: 'handler',
  weight: 6,
  core: true,
  leaf: true,
  gives: ['handler'],
  build(scope, type) {
    const {choices} = scope;
    const inside = handlerScope(scope);
    const list = parameters(inside, type.params);
    return `(${list}) => ${choices.chance(0.2) ? logCall(inside) : braces(actions(inside))}`;
  },
});
