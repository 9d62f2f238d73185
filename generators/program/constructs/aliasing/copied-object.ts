import {linkTo} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const copiedObject = route({
  name: 'copied-object',
  weight: 2,
  core: true,
  from: 'object',
  to: 'object',
  build(scope, link) {
    const {choices} = scope;
    if (choices.chance(0.35)) return `const {...${link.into}} = ${link.from};`;
    return linkTo(scope, link, [`{...${link.from}}`, `{...${link.from}}`, `Object.assign({}, ${link.from})`]);
  },
});
