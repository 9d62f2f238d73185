import {route} from '../../builder/construct.js';

export const storedInObject = route({
  name: 'stored-in-object',
  weight: 2,
  core: true,
  from: 'value',
  to: 'object',
  build(scope, link) {
    const {choices, program} = scope;
    const place = choices.chance(0.6) ? '.held' : `[${program.constant('KEY', "'held'")}]`;
    return `const ${link.into} = {};\n${link.into}${place} = ${link.from};`;
  },
});
