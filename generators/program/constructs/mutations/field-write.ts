import {mutation} from '../../builder/construct.js';

export const fieldWrite = mutation({
  name: 'field-write',
  weight: 3,
  core: true,
  build(scope, target) {
    const {choices} = scope;
    if (target.type.kind !== 'object') return undefined;
    const [key, field] = choices.pick(Object.entries(target.type.fields));
    return `${target.code}.${key} = ${scope.value(field)}`;
  },
});
