import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {likelyType} from '../../builder/draw-type.js';
import {closureScope} from '../../builder/functions.js';
import {fromReact} from '../../builder/state.js';
import {arrow} from '../../builder/text.js';

export const useMemoWithoutList = statement({
  name: 'use-memo-without-list',
  weight: 0.3,
  hook: true,
  build(scope) {
    const {program} = scope;
    const type = likelyType(scope);
    return declareConst(scope, type, `${fromReact(program, 'useMemo')}(${arrow('', closureScope(scope).value(type))})`);
  },
});
