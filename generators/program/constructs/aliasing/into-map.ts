import {linkTo} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const intoMap = route({
  name: 'into-map',
  weight: 1.5,
  core: true,
  from: 'value',
  to: 'map',
  build(scope, link) {
    const {choices} = scope;
    if (choices.chance(0.3))
      return linkTo(scope, link, [`new Map([['k', ${link.from}]])`, `new Map().set('k', ${link.from})`]);
    return `const ${link.into} = new Map();\n${link.into}.set('k', ${link.from});`;
  },
});
