import {statement} from '../../builder/construct.js';
import {likelyType} from '../../builder/draw-type.js';
import {tight} from '../../builder/text.js';

export const unusedValue = statement({
  name: 'unused-value',
  weight: 0.5,
  build(scope) {
    const {choices, program} = scope;
    const code = scope.value(likelyType(scope));
    return choices.chance(0.5) ? `${tight(code)};` : `const ${program.names.fresh('unused')} = ${code};`;
  },
});
