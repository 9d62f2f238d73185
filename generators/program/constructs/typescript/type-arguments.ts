import {printType} from '../../builder/annotations.js';
import {expression} from '../../builder/construct.js';

export const typeArguments = expression({
  name: 'type-arguments',
  typescript: true,
  build(scope, type) {
    const {choices, program} = scope;
    const name = program.helper('pass', 'function pass<T>(value: T): T {\n  return value;\n}');
    const callee = `${name}<${printType(type)}>`;
    return `${choices.chance(0.3) ? `(${callee})` : callee}(${scope.value(type)})`;
  },
});
