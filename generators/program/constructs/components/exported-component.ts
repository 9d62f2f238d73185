import {form} from '../../builder/construct.js';

export const exportedComponent = form({
  name: 'exported-component',
  weight: 0.7,
  build(scope, component) {
    const {choices, program} = scope;
    const {params, body} = component.write(scope);
    const isDefault = choices.chance(0.5) && program.names.claim(['default']) !== undefined;
    return `export ${isDefault ? 'default ' : ''}function ${component.name}(${params}) ${body}`;
  },
});
