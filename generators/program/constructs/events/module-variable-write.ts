import {statement} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

export const moduleVariableWrite = statement({
  name: 'module-variable-write',
  weight: 0.5,
  event: true,
  acts: true,
  build(scope) {
    const {choices, program} = scope;
    const counter = program.names.fresh('tally');
    program.declarations.push(`let ${counter} = 0;`);
    return `${counter} ${choices.pick([`= ${counter} +`, '+='])} ${scope.operand(NUMBER)};\nconsole.log(${counter});`;
  },
});
