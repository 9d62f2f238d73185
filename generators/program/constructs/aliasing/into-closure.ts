import {route} from '../../builder/construct.js';
import {braces} from '../../builder/text.js';

export const intoClosure = route({
  name: 'into-closure',
  weight: 1.5,
  from: 'value',
  to: 'closure',
  build(scope, link) {
    const {choices} = scope;
    const {from, into} = link;
    return choices.pick([
      `const ${into} = () => ${from};`,
      `function ${into}() ${braces([`return ${from};`])}`,
      `const ${into} = {get() { return ${from}; }}.get;`,
    ]);
  },
});
