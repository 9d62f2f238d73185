import {iterated} from '../../builder/alias-chains.js';
import {route} from '../../builder/construct.js';

export const outOfSet = route({
  name: 'out-of-set',
  core: true,
  from: 'set',
  to: 'value',
  build(scope, link) {
    const {choices} = scope;
    if (scope.mayBranch && choices.chance(0.5)) return iterated(scope, link, link.from);
    return choices.pick([
      `const [${link.into}] = ${link.from};`,
      `const ${link.into} = ${link.from}.values().next().value;`,
    ]);
  },
});
