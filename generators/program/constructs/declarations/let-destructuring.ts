import {statement} from '../../builder/construct.js';
import {pattern} from '../../builder/patterns.js';
import {regionFor} from '../../builder/regions.js';
import {isShared} from '../../builder/relations.js';

export const letDestructuring = statement({
  name: 'let-destructuring',
  build(scope) {
    const {choices, program} = scope;
    const type = scope.placeOf(['object', 'array'], held => isShared(held))?.type ?? choices.pick(program.shapes);
    const source = scope.value(type);
    return `let ${pattern(scope, type, {binding: regionFor(scope), uncaptured: true})} = ${source};`;
  },
});
