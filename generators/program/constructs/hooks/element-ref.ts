import {statement} from '../../builder/construct.js';
import {fromReact} from '../../builder/state.js';
import {NODE, STRING} from '../../builder/types.js';

export const elementRef = statement({
  name: 'element-ref',
  weight: 0.6,
  hook: true,
  build(scope) {
    const {choices, program} = scope;
    const name = program.names.fresh('nodeRef');
    // How often a callback ref runs depends on its identity, so it keeps only what is the same on every call.
    const attached = choices.chance(0.6) ? name : `node => { if (node) ${name}.current = node; }`;
    const button = `<button ref={${attached}} title={${scope.value(STRING)}} onClick={() => console.log(${name}.current?.tagName)} />`;
    return `const ${name} = ${fromReact(program, 'useRef')}(null);\nconst ${scope.declare(NODE)} = ${button};`;
  },
});
