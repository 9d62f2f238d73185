import {expression} from '../../builder/construct.js';
import {borrowed} from '../../builder/types.js';

export const objectCopy = expression({
  name: 'object-copy',
  gives: ['object'],
  build(scope, type) {
    const {choices} = scope;
    const source = scope.value(borrowed(type));
    return choices.pick([`Object.assign({}, ${source})`, `Object.fromEntries(Object.entries(${source}))`]);
  },
});
