import {linkTo} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const setToArray = route({
  name: 'set-to-array',
  weight: 2,
  core: true,
  from: 'set',
  to: 'array',
  build(scope, link) {
    return linkTo(scope, link, [
      `[...${link.from}]`,
      `Array.from(${link.from}.keys())`,
      `[...${link.from}.entries()][0]`,
    ]);
  },
});
