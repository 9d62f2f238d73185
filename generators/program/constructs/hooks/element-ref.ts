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
    const attached = choices.chance(0.6) ? name : `node => { ${name}.current = node; }`;
    const button = `<button ref={${attached}} title={${scope.value(STRING)}} onClick={() => console.log(${name}.current?.title)} />`;
    return `const ${name} = ${fromReact(program, 'useRef')}(null);\nconst ${scope.declare(NODE)} = ${button};`;
  },
});
