import {condition} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {sideEffect} from '../../builder/regions.js';
import {tight} from '../../builder/text.js';

export const conditionalStatement = statement({
  name: 'conditional-statement',
  acts: true,
  branches: true,
  build(scope) {
    const effect = sideEffect(scope);
    return effect && `${tight(condition(scope))} ? ${tight(effect)} : ${tight(sideEffect(scope) ?? 'null')};`;
  },
});
