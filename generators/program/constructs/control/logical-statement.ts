import {condition} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {sideEffect} from '../../builder/regions.js';
import {tight} from '../../builder/text.js';

export const logicalStatement = statement({
  name: 'logical-statement',
  weight: 1.5,
  acts: true,
  branches: true,
  build(scope) {
    const {choices} = scope;
    const effect = sideEffect(scope);
    return effect && `${tight(condition(scope))} ${choices.pick(['&&', '&&', '||'])} ${tight(effect)};`;
  },
});
