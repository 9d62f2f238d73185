import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {fromReact} from '../../builder/state.js';
import {BOOLEAN, STRING} from '../../builder/types.js';

export const useDeferredValue = statement({
  name: 'use-deferred-value',
  weight: 0.3,
  hook: true,
  build(scope) {
    const {choices, program} = scope;
    const type = choices.pick([STRING, BOOLEAN]);
    return declareConst(scope, type, `${fromReact(program, 'useDeferredValue')}(${scope.value(type)})`);
  },
});
