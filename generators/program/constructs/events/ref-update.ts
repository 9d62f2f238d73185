import {statement} from '../../builder/construct.js';
import {updateOf} from '../../builder/updates.js';

export const refUpdate = statement({
  name: 'ref-update',
  weight: 4,
  event: true,
  acts: true,
  build(scope) {
    const {choices} = scope;
    const ref = scope.place(({variable}) => variable.eventWritable === true && variable.type.kind === 'number');
    return ref && `${choices.pick([updateOf(choices, ref.code), `${ref.code} += 2`])};\nconsole.log(${ref.code});`;
  },
});
