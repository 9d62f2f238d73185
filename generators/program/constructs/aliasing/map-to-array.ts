import {linkTo} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const mapToArray = route({
  name: 'map-to-array',
  weight: 2,
  core: true,
  from: 'map',
  to: 'array',
  build(scope, link) {
    return linkTo(scope, link, [`[...${link.from}.values()]`, `Array.from(${link.from}.entries(), entry => entry[1])`]);
  },
});
