import {form} from '../../builder/construct.js';
import {fromReact} from '../../builder/state.js';

export const forwardRefComponent = form({
  name: 'forward-ref-component',
  weight: 0.5,
  build(scope, component) {
    const {program} = scope;
    const {params, body} = component.write(scope);
    return `const ${component.name} = ${fromReact(program, 'forwardRef')}((${params}, forwardedRef) => ${body});`;
  },
});
