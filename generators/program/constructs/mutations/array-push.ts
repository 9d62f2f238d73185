import {mutation} from '../../builder/construct.js';

export const arrayPush = mutation({
  name: 'array-push',
  weight: 4,
  core: true,
  build(scope, target) {
    const {choices} = scope;
    if (target.type.kind !== 'array') return undefined;
    const {item} = target.type;
    return `${target.code}.push(${scope.values(choices.pick([[item], [item], [item], [item, item]]))})`;
  },
});
