import {expression} from '../../builder/construct.js';

export const moduleEnum = expression({
  name: 'module-enum',
  typescript: true,
  gives: ['number'],
  build(scope) {
    const {choices, program} = scope;
    return `${program.helper('Level', 'enum Level {\n  Low,\n  High = 5,\n}')}.${choices.pick(['Low', 'High'])}`;
  },
});
