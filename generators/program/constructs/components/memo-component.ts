import {form} from '../../builder/construct.js';
import {fromReact} from '../../builder/state.js';

export const memoComponent = form({
  name: 'memo-component',
  build(scope, component) {
    const {choices, program} = scope;
    const {params, body} = component.write(scope);
    const head = choices.chance(0.5) ? `(${params}) =>` : `function ${component.name}(${params})`;
    return `const ${component.name} = ${fromReact(program, 'memo')}(${head} ${body});`;
  },
});
