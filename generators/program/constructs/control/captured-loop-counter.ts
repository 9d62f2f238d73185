import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {closureScope} from '../../builder/functions.js';
import {turns} from '../../builder/loops.js';
import {arrayOf, NUMBER} from '../../builder/types.js';

/** Each turn has its own counter, which a closure keeps. */
export const capturedLoopCounter = statement({
  name: 'captured-loop-counter',
  weight: 0.5,
  branches: true,
  build(scope) {
    const {program} = scope;
    const [index, tasks] = [program.names.fresh('i'), program.names.fresh('tasks')];
    const task = `() => ${index} + ${closureScope(scope).operand(NUMBER)}`;
    const head = `for (let ${index} = 0; ${index} < ${turns(scope)}; ${index} += 1)`;
    const result = declareConst(scope, arrayOf(NUMBER), `${tasks}.map(task => task())`);
    return `const ${tasks} = [];\n${head} ${tasks}.push(${task});\n${result}`;
  },
});
