import {printType} from '../../builder/annotations.js';
import {statement} from '../../builder/construct.js';

export const localType = statement({
  name: 'local-type',
  weight: 0.7,
  typescript: true,
  build(scope) {
    const {choices, program} = scope;
    const name = program.names.fresh('Shape');
    const shape = printType(choices.pick(program.shapes));
    return choices.pick([`type ${name} = ${shape};`, `interface ${name} ${shape}`]);
  },
});
