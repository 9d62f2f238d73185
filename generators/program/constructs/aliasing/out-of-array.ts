import {linkTo} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const outOfArray = route({
  name: 'out-of-array',
  core: true,
  weight: 3,
  from: 'array',
  to: 'value',
  build(scope, link) {
    const {choices} = scope;
    const {from, into} = link;
    if (choices.chance(0.2)) return `const [${into}] = ${from};`;
    return linkTo(
      scope,
      link,
      ['[0]', `[${from}.length - 1]`, '.at(0)', '.pop()', '.find(() => true)'].map(read => from + read),
    );
  },
});
