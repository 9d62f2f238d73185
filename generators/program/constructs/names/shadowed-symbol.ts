import {statement} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

/** Compiled code calls `Symbol.for`. */
export const shadowedSymbol = statement({
  name: 'shadowed-symbol',
  weight: 0.1,
  build(scope) {
    const {program} = scope;
    const name = program.names.claim(['Symbol']);
    if (!name) return undefined;
    const code = scope.value(STRING);
    return `const ${scope.declare(STRING, {code: name})} = ${code};`;
  },
});
