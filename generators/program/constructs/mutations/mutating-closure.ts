import {actions} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {textType} from '../../builder/draw-type.js';
import {closureScope, parameters} from '../../builder/functions.js';
import {braces} from '../../builder/text.js';
import {type FunctionType, UNKNOWN} from '../../builder/types.js';

export const mutatingClosure = statement({
  name: 'mutating-closure',
  weight: 2,
  nests: true,
  build(scope) {
    const {choices} = scope;
    const open = scope.at.writable.filter(region => region.open);
    if (open.length === 0) return undefined;
    const type: FunctionType = {
      kind: 'function',
      params: choices.some(0, 1, () => textType(choices)),
      returns: UNKNOWN,
      owner: choices.pick(open),
      mutates: true,
    };
    const inside = closureScope(scope, type.owner, true);
    const code = `(${parameters(inside, type.params)}) => ${braces(actions(inside))}`;
    const name = scope.declare(type);
    const call = choices.chance(0.7) ? `\n${name}(${scope.values(type.params)});` : '';
    return `const ${name} = ${code};${call}`;
  },
});
