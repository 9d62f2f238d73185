import {mutation} from '../../builder/construct.js';

export const objectAssign = mutation({
  name: 'object-assign',
  weight: 0.7,
  build(scope, target) {
    const {choices} = scope;
    if (target.type.kind !== 'object') return undefined;
    const [key, field] = choices.pick(Object.entries(target.type.fields));
    return `Object.assign(${target.code}, {${key}: ${scope.value(field)}})`;
  },
});
