import {linkTo} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const viaVariable = route({
  name: 'via-variable',
  core: true,
  weight: 0.5,
  from: 'value',
  to: 'value',
  build(scope, link) {
    return linkTo(scope, link, [link.from]);
  },
});
