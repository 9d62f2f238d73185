import {linkTo} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const intoArray = route({
  name: 'into-array',
  core: true,
  weight: 2.5,
  from: 'value',
  to: 'array',
  build(scope, link) {
    const {from} = link;
    return linkTo(scope, link, [
      `[${from}]`,
      `[${from}]`,
      `Array.of(${from})`,
      `[].concat([${from}])`,
      `[0].map(() => ${from})`,
      `[0].flatMap(() => [${from}])`,
    ]);
  },
});
