import {linkTo} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const outOfObject = route({
  name: 'out-of-object',
  core: true,
  weight: 3,
  from: 'object',
  to: 'value',
  build(scope, link) {
    const {choices} = scope;
    const {from, into} = link;
    if (choices.chance(0.3)) return `const {held: ${into}} = ${from};`;
    return linkTo(scope, link, [
      `${from}.held`,
      `${from}[Object.keys(${from})[0]]`,
      `${from}${scope.mayBranch ? '?' : ''}.held`,
    ]);
  },
});
