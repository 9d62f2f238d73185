import {statement} from '../../builder/construct.js';
import {arrayOf, NUMBER} from '../../builder/types.js';

/** The target of `+=` or `++` is evaluated once. */
export const effectInCompoundTarget = statement({
  name: 'effect-in-compound-target',
  weight: 0.3,
  build(scope) {
    const {choices, program} = scope;
    const [list, index] = [program.names.fresh('slots'), program.names.fresh('at')];
    const change = choices.pick([` += ${scope.value(NUMBER)}`, '++']);
    scope.declare(arrayOf(NUMBER), {code: list});
    scope.declare(NUMBER, {code: index, uncaptured: true});
    return `const ${list} = [1, 2, 3];\nlet ${index} = 0;\n${list}[${index}++]${change};`;
  },
});
