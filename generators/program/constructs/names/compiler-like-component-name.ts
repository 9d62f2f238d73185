import {expression} from '../../builder/construct.js';
import {child, element} from '../../builder/sinks.js';

export const compilerLikeComponentName = expression({
  name: 'compiler-like-component-name',
  weight: 0.15,
  gives: ['node'],
  build(scope) {
    const {program} = scope;
    const name = program.names.claim(['$', 'T0', '_c']);
    if (name) program.declarations.push(`const ${name} = ({children}) => children;`);
    return name && element(name, [child(scope)]);
  },
});
