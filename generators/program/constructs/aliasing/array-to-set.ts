import {linkTo} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const arrayToSet = route({
  name: 'array-to-set',
  weight: 0.5,
  core: true,
  from: 'array',
  to: 'set',
  build(scope, link) {
    return linkTo(scope, link, [`new Set(${link.from})`]);
  },
});
