import {constantOf} from '../../builder/constants.js';
import {statement} from '../../builder/construct.js';
import {controlled} from '../../builder/controlled.js';
import type {Variable} from '../../builder/places.js';
import {changeable, mutate} from '../../builder/regions.js';
import {ownerOf} from '../../builder/relations.js';
import {present} from '../../builder/types.js';

/** A variable that may come to hold an existing local value, in a branch or a loop, and is then changed. */
export const reassignedAlias = statement({
  name: 'reassigned-alias',
  weight: 3,
  nests: true,
  build(scope) {
    const {choices, program} = scope;
    const source = changeable(scope);
    if (!source) return undefined;
    const {type} = source;
    const start = choices.chance(0.6) ? constantOf(choices, type) : scope.value(type);
    const variable: Variable = {
      code: program.names.of(type),
      type,
      binding: ownerOf(present(type)),
      uncaptured: choices.chance(0.7),
    };
    const assign = `${variable.code} = ${source.code};`;
    scope.declare(type, variable);
    const flow = controlled(scope, assign);
    const change = scope.mayChange(variable.binding) ? mutate(scope, variable) : undefined;
    return [`let ${variable.code} = ${start};`, flow, ...(change ? [`${change};`] : [])].join('\n');
  },
});
