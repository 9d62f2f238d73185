import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {closureScope} from '../../builder/functions.js';
import {fromReact} from '../../builder/state.js';
import {HANDLER, NUMBER} from '../../builder/types.js';

export const useActionState = statement({
  name: 'use-action-state',
  weight: 0.4,
  hook: true,
  react: '19.0.0',
  build(scope) {
    const {program} = scope;
    const dispatch = program.names.fresh('submit');
    const step = closureScope(scope).value(NUMBER);
    const state = `const [${scope.declare(NUMBER)}, ${dispatch}] = ${fromReact(program, 'useActionState')}((sum, more) => sum + more, 0);`;
    return `${state}\n${declareConst(scope, HANDLER, `() => ${program.react('startTransition')}(() => ${dispatch}(${step}))`)}`;
  },
});
