import {linkTo} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const objectToArray = route({
  name: 'object-to-array',
  weight: 1.5,
  core: true,
  from: 'object',
  to: 'array',
  build(scope, link) {
    return linkTo(scope, link, [`Object.values(${link.from})`, `Object.entries(${link.from})[0].slice(1)`]);
  },
});
