import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {fromReact} from '../../builder/state.js';
import {HANDLER, NUMBER} from '../../builder/types.js';

/** The result of `useState` is indexed, not destructured. */
export const statePair = statement({
  name: 'state-pair',
  weight: 0.5,
  hook: true,
  build(scope) {
    const {program} = scope;
    const pair = program.names.fresh('pair');
    const lines = [
      `const ${pair} = ${fromReact(program, 'useState')}(${scope.value(NUMBER)});`,
      declareConst(scope, NUMBER, `${pair}[0]`),
    ];
    return [...lines, declareConst(scope, HANDLER, `() => ${pair}[1](${pair}[0] + 1)`)].join('\n');
  },
});
