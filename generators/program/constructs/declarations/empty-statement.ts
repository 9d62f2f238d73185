import {statement} from '../../builder/construct.js';

export const emptyStatement = statement({
  name: 'empty-statement',
  weight: 0.15,
  build(scope) {
    const {choices} = scope;
    return choices.pick([';', '{}', 'debugger;']);
  },
});
