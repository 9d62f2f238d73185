import {statement} from '../../builder/construct.js';
import {fromReact} from '../../builder/state.js';
import {arrayOf} from '../../builder/types.js';

/** React's pattern for keeping the previous value of a prop. */
export const stateFromRender = statement({
  name: 'state-from-render',
  weight: 0.5,
  hook: true,
  build(scope) {
    const {program} = scope;
    const source = scope.place(({type, stable}) => stable && (type.kind === 'string' || type.kind === 'boolean'));
    if (!source) return undefined;
    const [pair, setter] = [program.names.fresh('history'), program.names.fresh('setHistory')];
    const state = `const [${pair}, ${setter}] = ${fromReact(program, 'useState')}([${source.code}]);`;
    scope.declare(arrayOf(source.type), {code: pair});
    return `${state}\nif (${pair}[0] !== ${source.code}) ${setter}([${source.code}, ${pair}[0]]);`;
  },
});
