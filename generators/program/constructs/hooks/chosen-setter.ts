import {condition} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {fromReact} from '../../builder/state.js';
import {tight} from '../../builder/text.js';
import {HANDLER, NUMBER} from '../../builder/types.js';

/** Each setter is stable, and the choice between them is not. */
export const chosenSetter = statement({
  name: 'chosen-setter',
  weight: 1.2,
  hook: true,
  branches: true,
  build(scope) {
    const {program} = scope;
    const test = tight(condition(scope));
    const setters = ['setLeft', 'setRight'].map(word => program.names.fresh(word));
    const lines = setters.map(
      setter => `const [${scope.declare(NUMBER)}, ${setter}] = ${fromReact(program, 'useState')}(0);`,
    );
    const chosen = program.names.fresh('setChosen');
    lines.push(`const ${chosen} = ${test} ? ${setters.join(' : ')};`);
    return [...lines, declareConst(scope, HANDLER, `() => ${chosen}(before => before + 1)`)].join('\n');
  },
});
