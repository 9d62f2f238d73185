import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {closureScope} from '../../builder/functions.js';
import {fromReact} from '../../builder/state.js';
import {BOOLEAN, HANDLER, NUMBER} from '../../builder/types.js';

export const useTransition = statement({
  name: 'use-transition',
  weight: 0.5,
  hook: true,
  build(scope) {
    const {program} = scope;
    const [start, setter] = [program.names.fresh('begin'), program.names.fresh('setSlow')];
    const step = closureScope(scope).operand(NUMBER);
    return [
      `const [${scope.declare(BOOLEAN)}, ${start}] = ${fromReact(program, 'useTransition')}();`,
      `const [${scope.declare(NUMBER)}, ${setter}] = ${fromReact(program, 'useState')}(0);`,
      declareConst(scope, HANDLER, `() => ${start}(() => ${setter}(before => before + ${step}))`),
    ].join('\n');
  },
});
