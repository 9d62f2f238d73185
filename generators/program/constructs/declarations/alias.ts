import {statement} from '../../builder/construct.js';
import {declareConst, thenMutate} from '../../builder/declarations.js';
import {changeable} from '../../builder/regions.js';
import {isShared, ownerOf} from '../../builder/relations.js';
import {arrayOf, isCollection, nullable, objectOf, present} from '../../builder/types.js';

/** A second way to a local value: another name for it, something that holds it, or a part of it. */
export const alias = statement({
  name: 'alias',
  weight: 4,
  build(scope) {
    const {choices} = scope;
    const source = changeable(scope);
    if (!source) return undefined;
    const {type} = source;
    const owner = ownerOf(present(type));
    const related = [type, type, nullable(type), arrayOf(type, owner), objectOf({held: type}, owner)];
    if (isCollection(type) && ownerOf(type.item))
      related.push(nullable(type.item), nullable(type.item), arrayOf(type.item, owner), arrayOf(type.item, owner));
    const wanted = choices.pick(related);
    // With the source as the only local value in sight, the new one is nearly always made from it.
    const variables = scope.at.variables.filter(variable => variable === source.variable || isShared(variable.type));
    return thenMutate(
      scope,
      declareConst(scope, wanted, scope.with({variables, depth: choices.integer(1, 2)}).value(wanted)),
    );
  },
});
