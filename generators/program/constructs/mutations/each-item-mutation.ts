import {mutation} from '../../builder/construct.js';
import {callbackScope} from '../../builder/functions.js';
import {mutate} from '../../builder/regions.js';
import {ownerOf} from '../../builder/relations.js';
import {arrow} from '../../builder/text.js';
import {isCollection} from '../../builder/types.js';

const ARRAY_METHODS = ['forEach', 'forEach', 'map', 'filter', 'some', 'every', 'find', 'findIndex', 'flatMap'];

export const eachItemMutation = mutation({
  name: 'each-item-mutation',
  weight: 4,
  build(scope, target) {
    const {choices} = scope;
    const {code, type} = target;
    if (!isCollection(type) || !ownerOf(type.item)) return undefined;
    const inside = callbackScope(scope);
    const item = inside.declare(type.item);
    const change = mutate(inside, {code: item, type: type.item});
    return (
      change && `${code}.${type.kind === 'array' ? choices.pick(ARRAY_METHODS) : 'forEach'}(${arrow(item, change)})`
    );
  },
});
