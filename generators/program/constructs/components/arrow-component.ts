import {form} from '../../builder/construct.js';

export const arrowComponent = form({
  name: 'arrow-component',
  weight: 1.5,
  build(scope, component) {
    const {choices} = scope;
    const {params, body} = component.write(scope);
    return `const ${component.name} = ${choices.chance(0.7) ? `(${params}) =>` : `function (${params})`} ${body};`;
  },
});
