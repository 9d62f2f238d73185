import {iterated, linkTo} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const outOfMap = route({
  name: 'out-of-map',
  core: true,
  weight: 2,
  from: 'map',
  to: 'value',
  build(scope, link) {
    const {choices} = scope;
    return scope.mayBranch && choices.chance(0.3)
      ? iterated(scope, link, `${link.from}.values()`)
      : linkTo(scope, link, [`${link.from}.get('k')`]);
  },
});
