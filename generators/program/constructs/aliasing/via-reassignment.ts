import {route} from '../../builder/construct.js';
import {controlled} from '../../builder/controlled.js';

export const viaReassignment = route({
  name: 'via-reassignment',
  weight: 4,
  from: 'value',
  to: 'value',
  build(scope, link) {
    const {choices} = scope;
    const [first, second] = choices.chance(0.75) ? [link.other(), link.from] : [link.from, link.other()];
    return `let ${link.into} = ${first};\n${controlled(scope, `${link.into} = ${second};`)}`;
  },
});
