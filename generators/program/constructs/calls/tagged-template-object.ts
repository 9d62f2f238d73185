import {expression} from '../../builder/construct.js';

export const taggedTemplateObject = expression({
  name: 'tagged-template-object',
  weight: 2,
  gives: ['array'],
  build(scope, type) {
    const {program} = scope;
    return type.item.kind === 'string'
      ? `${program.helper('listOf', 'const listOf = parts => [...parts];')}\`a\``
      : undefined;
  },
});
