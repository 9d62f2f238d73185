import {linkTo} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const intoObject = route({
  name: 'into-object',
  core: true,
  weight: 1.5,
  from: 'value',
  to: 'object',
  build(scope, link) {
    return linkTo(scope, link, [
      `{held: ${link.from}}`,
      `{held: ${link.from}}`,
      `{['held']: ${link.from}}`,
      `Object.fromEntries([['held', ${link.from}]])`,
    ]);
  },
});
