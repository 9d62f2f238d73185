import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {fromReact} from '../../builder/state.js';
import {braces} from '../../builder/text.js';
import {HANDLER, NUMBER} from '../../builder/types.js';

/** The one use of a ref during render that React allows. */
export const lazyRef = statement({
  name: 'lazy-ref',
  weight: 0.4,
  hook: true,
  build(scope) {
    const {choices, program} = scope;
    const name = program.names.fresh('lazyRef');
    const start = `if (${name}.current ${choices.pick(['===', '=='])} null) ${braces([`${name}.current = ${scope.with({writable: []}).value(NUMBER)};`])}`;
    const handler = declareConst(scope, HANDLER, `() => console.log(${name}.current)`);
    return `const ${name} = ${fromReact(program, 'useRef')}(null);\n${start}\n${handler}`;
  },
});
