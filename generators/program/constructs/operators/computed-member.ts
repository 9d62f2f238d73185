import {condition} from '../../builder/blocks.js';
import {expression} from '../../builder/construct.js';
import {fits} from '../../builder/relations.js';
import {tight} from '../../builder/text.js';

export const computedMember = expression({
  name: 'computed-member',
  weight: 0.7,
  build(scope, type) {
    const {choices} = scope;
    const holder = scope.placeOf(['object'], ({fields}) => Object.values(fields).some(field => fits(field, type)));
    if (!holder) return undefined;
    const keys = Object.entries(holder.type.fields).flatMap(([key, field]) => (fits(field, type) ? [`'${key}'`] : []));
    const [first, second] = [choices.pick(keys), choices.pick(keys)];
    return `${holder.code}[${scope.mayBranch && choices.chance(0.5) ? `${tight(condition(scope))} ? ${first} : ${second}` : first}]`;
  },
});
