import {route} from '../../builder/construct.js';

export const viaDefault = route({
  name: 'via-default',
  weight: 0.5,
  branches: true,
  from: 'value',
  to: 'value',
  build(scope, link) {
    const {choices} = scope;
    return choices.pick([
      `const [${link.into} = ${link.from}] = [];`,
      `const {held: ${link.into} = ${link.from}} = {};`,
    ]);
  },
});
