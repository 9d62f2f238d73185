import {linkTo} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const intoSet = route({
  name: 'into-set',
  weight: 1.5,
  core: true,
  from: 'value',
  to: 'set',
  build(scope, link) {
    const {choices} = scope;
    if (choices.chance(0.3)) return linkTo(scope, link, [`new Set([${link.from}])`, `new Set().add(${link.from})`]);
    return `const ${link.into} = new Set();\n${link.into}.add(${link.from});`;
  },
});
