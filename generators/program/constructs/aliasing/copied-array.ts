import {linkTo} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

const METHODS = ['slice()', 'concat()', 'filter(() => true)', 'map(item => item)', 'flatMap(item => [item])'];

export const copiedArray = route({
  name: 'copied-array',
  weight: 7,
  core: true,
  from: 'array',
  to: 'array',
  build(scope, link) {
    const {choices} = scope;
    const {from, into} = link;
    if (choices.chance(0.1)) return `const [...${into}] = ${from};`;
    return linkTo(scope, link, [
      ...METHODS.map(method => `${from}.${method}`),
      `[...${from}]`,
      `Array.from(${from})`,
      `[].concat(${from})`,
    ]);
  },
});
