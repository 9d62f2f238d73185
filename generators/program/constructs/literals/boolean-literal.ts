import {constantOf} from '../../builder/constants.js';
import {expression} from '../../builder/construct.js';

export const booleanLiteral = expression({
  name: 'boolean-literal',
  weight: 0.4,
  core: true,
  leaf: true,
  gives: ['boolean'],
  build(scope, type) {
    const {choices} = scope;
    return constantOf(choices, type);
  },
});
