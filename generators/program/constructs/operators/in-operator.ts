import {expression} from '../../builder/construct.js';

export const inOperator = expression({
  name: 'in-operator',
  weight: 1.5,
  gives: ['boolean'],
  build(scope) {
    const {choices} = scope;
    const holder = scope.placeOf(['object']);
    return holder && `'${choices.pick([...Object.keys(holder.type.fields), 'other'])}' in ${holder.code}`;
  },
});
