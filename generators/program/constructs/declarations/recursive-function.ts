import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {closureScope} from '../../builder/functions.js';
import {turns} from '../../builder/loops.js';
import {braces} from '../../builder/text.js';
import {NUMBER} from '../../builder/types.js';

export const recursiveFunction = statement({
  name: 'recursive-function',
  weight: 0.5,
  nests: true,
  build(scope) {
    const {choices, program} = scope;
    const [name, level] = [program.names.fresh('descend'), program.names.fresh('level')];
    const inside = closureScope(scope);
    inside.declare(NUMBER, {code: level});
    const body = braces([
      `if (!(${level} > 0)) return ${inside.value(NUMBER)};`,
      `return ${inside.operand(NUMBER)} + ${name}(${level} - 1);`,
    ]);
    const declaration = choices.pick([`function ${name}(${level}) ${body}`, `const ${name} = ${level} => ${body};`]);
    return `${declaration}\n${declareConst(scope, NUMBER, `${name}(${turns(scope)})`)}`;
  },
});
