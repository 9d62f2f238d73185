import {form} from '../../builder/construct.js';

export const functionComponent = form({
  name: 'function-component',
  weight: 6,
  core: true,
  build(scope, component) {
    const {params, body} = component.write(scope);
    return `function ${component.name}(${params}) ${body}`;
  },
});
