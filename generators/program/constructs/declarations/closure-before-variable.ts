import {statement} from '../../builder/construct.js';
import {likelyType} from '../../builder/draw-type.js';

/** The closure reads a variable that is declared after it, and is called after both. */
export const closureBeforeVariable = statement({
  name: 'closure-before-variable',
  weight: 0.7,
  build(scope) {
    const {choices, program} = scope;
    const type = likelyType(scope);
    const [reader, later] = [program.names.fresh('early'), program.names.of(type)];
    const code = scope.value(type);
    scope.declare(type, {code: later});
    scope.declare({kind: 'function', params: [], returns: type}, {code: reader});
    return `const ${reader} = () => ${later};\n${choices.pick(['const', 'const', 'let'])} ${later} = ${code};`;
  },
});
