import {mutation} from '../../builder/construct.js';
import {textType} from '../../builder/draw-type.js';
import {moduleScope} from '../../builder/functions.js';
import {mutate} from '../../builder/regions.js';
import {braces} from '../../builder/text.js';

/** The change is made in a function that the compiler cannot see into. */
export const mutatingHelper = mutation({
  name: 'mutating-helper',
  weight: 1.5,
  build(scope, target) {
    const {choices, program} = scope;
    if (program.budget.statements <= 0) return undefined;
    program.budget.statements--;
    const inside = moduleScope(program).with({depth: 0});
    const input = textType(choices);
    const params = [program.names.of(target.type), inside.declare(input)];
    const change = mutate(inside, {code: params[0] as string, type: target.type});
    if (change === undefined) return undefined;
    return `${program.constant('change', `(${params.join(', ')}) => ${braces([`${change};`])}`)}(${target.code}, ${scope.value(input)})`;
  },
});
