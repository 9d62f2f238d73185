import {linkTo} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const viaTypeAssertion = route({
  name: 'via-type-assertion',
  weight: 2,
  typescript: true,
  from: 'value',
  to: 'value',
  build(scope, link) {
    return linkTo(scope, link, [
      `${link.from} as typeof ${link.from}`,
      `${link.from}!`,
      `${link.from} satisfies object`,
    ]);
  },
});
