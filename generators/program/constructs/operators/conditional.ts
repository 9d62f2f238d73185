import {condition} from '../../builder/blocks.js';
import {expression} from '../../builder/construct.js';
import {tight} from '../../builder/text.js';

export const conditional = expression({
  name: 'conditional',
  weight: 2,
  branches: true,
  gives: [
    'number',
    'string',
    'boolean',
    'node',
    'unknown',
    'nullable',
    'array',
    'set',
    'map',
    'object',
    'function',
    'handler',
  ],
  build(scope, type) {
    return `${tight(condition(scope))} ? ${scope.operand(type)} : ${scope.value(type)}`;
  },
});
