import {condition} from '../../builder/blocks.js';
import {expression} from '../../builder/construct.js';
import {tight} from '../../builder/text.js';

export const negation = expression({
  name: 'negation',
  weight: 2,
  gives: ['boolean'],
  build(scope) {
    const {choices} = scope;
    return `${choices.pick(['!', '!', '!!'])}${tight(condition(scope))}`;
  },
});
