import {mutation} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

export const fieldUpdate = mutation({
  name: 'field-update',
  weight: 2,
  build(scope, target) {
    const {choices} = scope;
    if (target.type.kind !== 'object') return undefined;
    const key = Object.entries(target.type.fields).find(([, field]) => field.kind === 'number')?.[0];
    if (key === undefined) return undefined;
    const field = `${target.code}${choices.chance(0.8) ? `.${key}` : `['${key}']`}`;
    if (choices.chance(0.4)) return choices.pick([`${field}++`, `--${field}`]);
    return `${field} ${choices.pick(['+=', '-=', '*=', '|='])} ${scope.value(NUMBER)}`;
  },
});
