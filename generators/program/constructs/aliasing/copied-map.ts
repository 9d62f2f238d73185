import {linkTo} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const copiedMap = route({
  name: 'copied-map',
  weight: 2,
  core: true,
  from: 'map',
  to: 'map',
  build(scope, link) {
    return linkTo(scope, link, [`new Map(${link.from})`]);
  },
});
