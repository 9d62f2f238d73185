import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {fromReact, someContext} from '../../builder/state.js';
import {UNKNOWN} from '../../builder/types.js';

export const hookInOperand = statement({
  name: 'hook-in-operand',
  weight: 0.7,
  hook: true,
  build(scope) {
    const {program} = scope;
    const {code} = someContext(program);
    return declareConst(
      scope,
      UNKNOWN,
      `[${scope.value(UNKNOWN)}, ${fromReact(program, 'useContext')}(${code}), ${scope.value(UNKNOWN)}]`,
    );
  },
});
