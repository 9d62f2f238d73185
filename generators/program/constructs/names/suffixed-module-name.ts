import {expression} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

/** The compiler renames an inner `x` to `x_0`, which the module already has. */
export const suffixedModuleName = expression({
  name: 'suffixed-module-name',
  weight: 0.15,
  gives: ['number'],
  build(scope) {
    const {program} = scope;
    const outer = scope.place(({code}) => /^\w+$/.test(code));
    const name = outer && program.names.claim([`${outer.code}_0`]);
    if (!outer || !name) return undefined;
    program.declarations.push(`const ${name} = 100;`);
    return `[${scope.value(NUMBER)}].map(${outer.code} => ${outer.code} + ${name})[0]`;
  },
});
