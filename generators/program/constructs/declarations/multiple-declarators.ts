import {statement} from '../../builder/construct.js';
import {primitiveType} from '../../builder/draw-type.js';

export const multipleDeclarators = statement({
  name: 'multiple-declarators',
  weight: 0.5,
  build(scope) {
    const {choices} = scope;
    const declarators = choices.some(2, 3, () => {
      const type = primitiveType(choices);
      const code = scope.value(type);
      return `${scope.declare(type)} = ${code}`;
    });
    return `const ${declarators.join(', ')};`;
  },
});
