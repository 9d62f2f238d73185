import {statement} from '../../builder/construct.js';
import {declareLet} from '../../builder/declarations.js';

export const varDeclaration = statement({
  name: 'var-declaration',
  declined: true,
  build(scope) {
    // In a loop every turn would share the variable, and so change what an earlier turn's closure captured.
    return scope.at.loops > 0 ? undefined : declareLet(scope, type => scope.value(type)).replace('let', 'var');
  },
});
