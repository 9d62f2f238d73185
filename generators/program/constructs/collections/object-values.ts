import {expression} from '../../builder/construct.js';
import {fits} from '../../builder/relations.js';
import {BORROWED, objectOf} from '../../builder/types.js';

export const objectValues = expression({
  name: 'object-values',
  gives: ['array'],
  build(scope, type) {
    const {choices} = scope;
    const fields = {first: type.item, second: type.item};
    const source = scope.placeOf(['object'], each => Object.values(each.fields).every(field => fits(field, type.item)));
    const code = source?.code ?? scope.value(objectOf(fields, BORROWED));
    return choices.pick([`Object.values(${code})`, `Object.entries(${code}).map(entry => entry[1])`]);
  },
});
