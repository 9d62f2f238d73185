import {statement} from '../../builder/construct.js';
import {reassignable} from '../../builder/regions.js';
import {UNKNOWN} from '../../builder/types.js';

export const assignmentInComputedKey = statement({
  name: 'assignment-in-computed-key',
  weight: 0.3,
  build(scope) {
    const {choices, program} = scope;
    const key = reassignable(scope, ({type}) => type.kind === 'string' || type.kind === 'number');
    if (!key) return undefined;
    const name = program.names.fresh('links');
    const write = `(${key.code} = ${scope.value(key.type)})`;
    scope.declare(UNKNOWN, {code: name});
    return choices.pick([
      `const ${name} = {};\n${name}[${key.code}] = ${write};`,
      `const ${name} = {};\n${name}[${write}] = ${key.code};`,
      `const ${name} = {[${key.code}]: ${write}};`,
    ]);
  },
});
