import {MAP_KEYS} from '../../builder/constants.js';
import {mutation} from '../../builder/construct.js';
import {mutate} from '../../builder/regions.js';
import {ownerOf} from '../../builder/relations.js';
import {tight} from '../../builder/text.js';
import {isCollection} from '../../builder/types.js';

export const itemMutation = mutation({
  name: 'item-mutation',
  weight: 5,
  branches: true,
  build(scope, target) {
    const {choices} = scope;
    const {code, type} = target;
    if (!isCollection(type) || type.kind === 'set' || !ownerOf(type.item) || !/^[\w$.]+$/.test(code)) return undefined;
    const reads =
      type.kind === 'map'
        ? MAP_KEYS.map(key => `.get(${key})`)
        : ['[0]', '[0]', '.at(-1)', '.find(Boolean)', '.slice()[0]'];
    const item = `${code}${choices.pick(reads)}`;
    const change = mutate(scope, {code: item, type: type.item});
    return change && `${item} && ${tight(change)}`;
  },
});
