import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {likelyType} from '../../builder/draw-type.js';
import {closureScope, dependencies, functionBody} from '../../builder/functions.js';
import {fromReact} from '../../builder/state.js';
import {arrow} from '../../builder/text.js';
import {NODE} from '../../builder/types.js';

export const useMemo = statement({
  name: 'use-memo',
  weight: 3,
  hook: true,
  build(scope) {
    const {choices, program} = scope;
    const type = choices.chance(0.15) ? NODE : likelyType(scope);
    const inside = closureScope(scope);
    const compute = choices.chance(0.5)
      ? arrow('', inside.value(type))
      : `() => ${functionBody(inside, type, choices.integer(1, 3))}`;
    return declareConst(scope, type, `${fromReact(program, 'useMemo')}(${compute}, ${dependencies(scope, compute)})`);
  },
});
