import {mutation} from '../../builder/construct.js';

export const fieldDelete = mutation({
  name: 'field-delete',
  weight: 2,
  core: true,
  build(scope, target) {
    const {choices} = scope;
    if (target.type.kind !== 'object') return undefined;
    const key = Object.entries(target.type.fields).find(([, field]) => field.kind === 'nullable')?.[0];
    return key && `delete ${target.code}${choices.pick([`.${key}`, `['${key}']`])}`;
  },
});
