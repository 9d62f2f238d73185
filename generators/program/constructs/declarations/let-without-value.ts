import {condition} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {likelyType} from '../../builder/draw-type.js';
import {regionFor} from '../../builder/regions.js';
import {braces} from '../../builder/text.js';
import {NODE, nullable} from '../../builder/types.js';

export const letWithoutValue = statement({
  name: 'let-without-value',
  weight: 1.5,
  build(scope) {
    const {choices, program} = scope;
    const type = choices.chance(0.2) && !scope.at.inHandler ? NODE : likelyType(scope);
    const name = program.names.of(type);
    const branch = (): string => braces([`${name} = ${scope.value(type)};`]);
    const isComplete = type === NODE || choices.chance(0.6);
    const code = `let ${name};\nif (${condition(scope)}) ${branch()}${isComplete ? ` else ${branch()}` : ''}`;
    scope.declare(isComplete ? type : nullable(type), {
      code: name,
      binding: regionFor(scope),
      uncaptured: choices.chance(0.6),
    });
    return code;
  },
});
