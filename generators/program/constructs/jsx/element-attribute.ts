import {expression} from '../../builder/construct.js';
import {child, element} from '../../builder/sinks.js';
import {NODE} from '../../builder/types.js';

export const elementAttribute = expression({
  name: 'element-attribute',
  weight: 0.7,
  gives: ['node'],
  build(scope) {
    const {choices, program} = scope;
    const slot = program.helper('Slot', 'const Slot = ({first, children}) => [children, first];');
    return element(slot, [child(scope)], ` first=${choices.chance(0.2) ? '<br />' : `{${scope.value(NODE)}}`}`);
  },
});
