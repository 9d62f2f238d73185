import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {fromReact, someContext} from '../../builder/state.js';

export const useContext = statement({
  name: 'use-context',
  weight: 1.5,
  hook: true,
  build(scope) {
    const {program} = scope;
    const {code, type} = someContext(program);
    return declareConst(scope, type, `${fromReact(program, 'useContext')}(${code})`);
  },
});
