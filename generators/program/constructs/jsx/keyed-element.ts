import {expression} from '../../builder/construct.js';
import {textType} from '../../builder/draw-type.js';
import {child, element} from '../../builder/sinks.js';

/** An only child, so that no two keys clash. A new key resets the state below it. */
export const keyedElement = expression({
  name: 'keyed-element',
  weight: 0.7,
  gives: ['node'],
  build(scope) {
    const {choices} = scope;
    return element('span', [element('b', [child(scope)], ` key={${scope.value(textType(choices))}}`)]);
  },
});
