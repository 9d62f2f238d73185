import {mutation} from '../../builder/construct.js';
import {mutate} from '../../builder/regions.js';
import {ownerOf} from '../../builder/relations.js';
import {present} from '../../builder/types.js';

export const nestedMutation = mutation({
  name: 'nested-mutation',
  weight: 4,
  core: true,
  build(scope, target) {
    const {choices} = scope;
    if (target.type.kind !== 'object') return undefined;
    const parts = Object.entries(target.type.fields).filter(([, field]) => ownerOf(present(field)));
    if (parts.length === 0) return undefined;
    const [key, type] = choices.pick(parts);
    return mutate(scope, {code: `${target.code}.${key}`, type});
  },
});
