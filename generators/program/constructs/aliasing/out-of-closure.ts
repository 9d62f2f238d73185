import {linkTo} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const outOfClosure = route({
  name: 'out-of-closure',
  core: true,
  from: 'closure',
  to: 'value',
  build(scope, link) {
    return linkTo(scope, link, [`${link.from}()`]);
  },
});
