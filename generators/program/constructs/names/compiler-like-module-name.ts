import {constantOf} from '../../builder/constants.js';
import {expression} from '../../builder/construct.js';

export const compilerLikeModuleName = expression({
  name: 'compiler-like-module-name',
  weight: 0.15,
  gives: ['number', 'string'],
  build(scope, type) {
    const {choices, program} = scope;
    const name = program.names.claim(['t0', 't1', '$', '_c', '_temp', '_temp2']);
    if (name) program.declarations.push(`const ${name} = ${constantOf(choices, type)};`);
    return name;
  },
});
