import {actions} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {likelyType} from '../../builder/draw-type.js';
import {closureScope, dependencies, handlerScope, lambda} from '../../builder/functions.js';
import {fromReact} from '../../builder/state.js';
import {braces} from '../../builder/text.js';
import {HANDLER, NUMBER, type Type} from '../../builder/types.js';

export const useCallback = statement({
  name: 'use-callback',
  weight: 2,
  hook: true,
  build(scope) {
    const {choices, program} = scope;
    const type: Type = choices.chance(0.5) ? HANDLER : {kind: 'function', params: [NUMBER], returns: likelyType(scope)};
    const code =
      type.kind === 'function'
        ? lambda(closureScope(scope), type.params, type.returns)
        : `() => ${braces(actions(handlerScope(scope)))}`;
    return declareConst(scope, type, `${fromReact(program, 'useCallback')}(${code}, ${dependencies(scope, code)})`);
  },
});
