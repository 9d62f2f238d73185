import {iterated} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const iteratedArray = route({
  name: 'iterated-array',
  weight: 1.5,
  branches: true,
  from: 'array',
  to: 'value',
  build(scope, link) {
    return iterated(scope, link, link.from);
  },
});
