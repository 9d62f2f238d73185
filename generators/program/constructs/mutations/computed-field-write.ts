import {mutation} from '../../builder/construct.js';

export const computedFieldWrite = mutation({
  name: 'computed-field-write',
  build(scope, target) {
    const {choices, program} = scope;
    if (target.type.kind !== 'object') return undefined;
    const [key, field] = choices.pick(Object.entries(target.type.fields));
    const name = choices.chance(0.5) ? `'${key}'` : program.constant('KEY', `'${key}'`);
    return `${target.code}[${name}] = ${scope.value(field)}`;
  },
});
