import {statement} from '../../builder/construct.js';
import {counterToUpdate, updateOf} from '../../builder/updates.js';

export const update = statement({
  name: 'update',
  weight: 2,
  acts: true,
  build(scope) {
    const {choices} = scope;
    const target = counterToUpdate(scope);
    return target && `${updateOf(choices, target.code)};`;
  },
});
