import {statement} from '../../builder/construct.js';
import {sideEffect} from '../../builder/regions.js';

export const sequenceStatement = statement({
  name: 'sequence-statement',
  weight: 0.5,
  acts: true,
  branches: true,
  build(scope) {
    const effect = sideEffect(scope);
    return effect && `${effect}, ${sideEffect(scope) ?? 'null'};`;
  },
});
