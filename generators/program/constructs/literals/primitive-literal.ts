import {constantOf} from '../../builder/constants.js';
import {expression} from '../../builder/construct.js';

export const primitiveLiteral = expression({
  name: 'primitive-literal',
  weight: 2.5,
  core: true,
  leaf: true,
  gives: ['number', 'string'],
  build(scope, type) {
    const {choices} = scope;
    return constantOf(choices, type);
  },
});
