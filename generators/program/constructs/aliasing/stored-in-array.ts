import {route} from '../../builder/construct.js';

export const storedInArray = route({
  name: 'stored-in-array',
  weight: 2.5,
  core: true,
  from: 'value',
  to: 'array',
  build(scope, link) {
    const {choices} = scope;
    const {from, into} = link;
    return `const ${into} = [];\n${into}${choices.pick([`.push(${from})`, `.push(${from})`, `[0] = ${from}`, `.unshift(${from})`, `.push(...[${from}])`])};`;
  },
});
