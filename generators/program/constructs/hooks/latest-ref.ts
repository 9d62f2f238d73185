import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {closureScope, dependencies} from '../../builder/functions.js';
import {fromReact} from '../../builder/state.js';
import {braces} from '../../builder/text.js';
import {HANDLER, UNKNOWN} from '../../builder/types.js';

/** Only the effect writes the ref, so running it less often changes nothing. */
export const latestRef = statement({
  name: 'latest-ref',
  weight: 0.6,
  hook: true,
  build(scope) {
    const {program} = scope;
    const name = program.names.fresh('latestRef');
    const write = `() => ${braces([`${name}.current = ${closureScope(scope).value(UNKNOWN)};`])}`;
    const effect = `${fromReact(program, 'useLayoutEffect')}(${write}, ${dependencies(scope, write)});`;
    return `const ${name} = ${fromReact(program, 'useRef')}(null);\n${effect}\n${declareConst(scope, HANDLER, `() => console.log(${name}.current)`)}`;
  },
});
