import {condition} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {fromReact} from '../../builder/state.js';
import {tight} from '../../builder/text.js';
import {HANDLER} from '../../builder/types.js';

export const chosenRef = statement({
  name: 'chosen-ref',
  weight: 0.5,
  hook: true,
  branches: true,
  build(scope) {
    const {program} = scope;
    const refs = ['leftRef', 'rightRef'].map(word => program.names.fresh(word));
    const lines = refs.map((ref, index) => `const ${ref} = ${fromReact(program, 'useRef')}(${index});`);
    const chosen = program.names.fresh('chosenRef');
    lines.push(`const ${chosen} = ${tight(condition(scope))} ? ${refs.join(' : ')};`);
    return [...lines, declareConst(scope, HANDLER, `() => console.log(${chosen}.current)`)].join('\n');
  },
});
