import {actions, canAct} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {primitiveType} from '../../builder/draw-type.js';
import {braces} from '../../builder/text.js';

export const shadowingBlock = statement({
  name: 'shadowing-block',
  weight: 0.7,
  nests: true,
  acts: true,
  build(scope) {
    const {choices} = scope;
    const outer = canAct(scope) ? scope.place(({code}) => /^\w+$/.test(code)) : undefined;
    if (!outer) return undefined;
    const inside = scope.inner({variables: scope.at.variables.filter(({code}) => code.split('.')[0] !== outer.code)});
    const type = primitiveType(choices);
    const code = inside.value(type);
    return braces([`const ${inside.declare(type, {code: outer.code})} = ${code};`, ...actions(inside)]);
  },
});
