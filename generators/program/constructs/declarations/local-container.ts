import {constantOf} from '../../builder/constants.js';
import {statement} from '../../builder/construct.js';
import {declareConst, thenMutate} from '../../builder/declarations.js';
import {containerType, ownedBy} from '../../builder/draw-type.js';
import {regionFor} from '../../builder/regions.js';

export const localContainer = statement({
  name: 'local-container',
  weight: 5,
  core: true,
  opens: true,
  build(scope) {
    const {choices, program} = scope;
    const type = ownedBy(choices, containerType(program), regionFor(scope));
    // One that starts from constants is cached for ever, so a change that the compiler missed soon shows.
    const declaration = declareConst(scope, type, choices.chance(0.5) ? constantOf(choices, type) : scope.value(type));
    return choices.chance(0.5) ? thenMutate(scope, declaration) : declaration;
  },
});
