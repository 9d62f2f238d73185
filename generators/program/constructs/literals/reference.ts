import {expression} from '../../builder/construct.js';
import {fits} from '../../builder/relations.js';

export const reference = expression({
  name: 'reference',
  weight: 14,
  core: true,
  leaf: true,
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
    return scope.place(place => fits(place.type, type))?.code;
  },
});
