import {actions} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {actingScope, parameters} from '../../builder/functions.js';
import {canLoop, shortList} from '../../builder/loops.js';
import {braces} from '../../builder/text.js';

export const forEach = statement({
  name: 'for-each',
  weight: 1.5,
  nests: true,
  acts: true,
  build(scope) {
    const {choices} = scope;
    if (!canLoop(scope)) return undefined;
    const {code, item} = shortList(scope);
    const inside = actingScope(scope).with({loops: scope.at.loops + 1});
    return `${code}.${choices.pick(['forEach', 'forEach', 'map'])}((${parameters(inside, [item])}) => ${braces(actions(inside))});`;
  },
});
