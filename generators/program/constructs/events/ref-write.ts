import {statement} from '../../builder/construct.js';
import {nextState} from '../../builder/state.js';

export const refWrite = statement({
  name: 'ref-write',
  weight: 15,
  core: true,
  event: true,
  acts: true,
  build(scope) {
    const ref = scope.place(({variable, code}) => variable.eventWritable === true && code === variable.code);
    return ref && `${ref.code} = ${nextState(scope, ref.type, ref.code)};\nconsole.log(${ref.code});`;
  },
});
