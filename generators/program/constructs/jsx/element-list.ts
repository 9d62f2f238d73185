import {expression} from '../../builder/construct.js';
import {callbackScope, parameters} from '../../builder/functions.js';
import {shortList} from '../../builder/loops.js';
import {child, element} from '../../builder/sinks.js';
import {NUMBER} from '../../builder/types.js';

export const elementList = expression({
  name: 'element-list',
  weight: 3,
  gives: ['node'],
  build(scope) {
    const {program} = scope;
    const {code, item} = shortList(scope);
    const inside = callbackScope(scope);
    const list = parameters(inside, [item]);
    const index = inside.declare(NUMBER, {code: program.names.fresh('index')});
    return `${code}.map((${list}, ${index}) => ${element('span', [child(inside)], ` key={${index}}`)})`;
  },
});
