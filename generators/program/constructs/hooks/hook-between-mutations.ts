import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {regionFor} from '../../builder/regions.js';
import {fromReact, someContext} from '../../builder/state.js';
import {arrayOf, HANDLER, NUMBER} from '../../builder/types.js';

/** The hook lies inside what would be a memo block. */
export const hookBetweenMutations = statement({
  name: 'hook-between-mutations',
  hook: true,
  build(scope) {
    const {choices, program} = scope;
    const type = arrayOf(NUMBER, regionFor(scope));
    const {code, type: held} = someContext(program);
    const call = `${fromReact(program, 'useContext')}(${code})`;
    const [list, setter] = [program.names.of(type), program.names.fresh('setState')];
    const hook = choices.chance(0.3)
      ? [declareConst(scope, held, call)]
      : [
          `const [${scope.declare(NUMBER)}, ${setter}] = ${fromReact(program, 'useState')}(0);`,
          declareConst(scope, HANDLER, `() => ${setter}(before => before + 1)`),
        ];
    const item = scope.value(NUMBER);
    return [`const ${scope.declare(type, {code: list})} = [];`, ...hook, `${list}.push(${item});`].join('\n');
  },
});
