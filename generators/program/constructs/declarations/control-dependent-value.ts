import {constantOf} from '../../builder/constants.js';
import {statement} from '../../builder/construct.js';
import {controlled} from '../../builder/controlled.js';
import {textType} from '../../builder/draw-type.js';
import {regionFor} from '../../builder/regions.js';

/** Only constants are assigned, so control flow alone makes the variable reactive. */
export const controlDependentValue = statement({
  name: 'control-dependent-value',
  weight: 3,
  build(scope) {
    const {choices, program} = scope;
    const type = textType(choices);
    const name = program.names.of(type);
    const flow = controlled(scope, choices.pick([`${name} = ${constantOf(choices, type)};`, `${name} += 1;`]));
    scope.declare(type, {code: name, binding: regionFor(scope), uncaptured: choices.chance(0.7)});
    return `let ${name} = ${constantOf(choices, type)};\n${flow}`;
  },
});
