import {route} from '../../builder/construct.js';

export const viaMemberAssignmentValue = route({
  name: 'via-member-assignment-value',
  weight: 0.3,
  from: 'value',
  to: 'value',
  build(scope, link) {
    const {program} = scope;
    const middle = program.names.fresh('via');
    return `const ${middle} = {};\nconst ${link.into} = (${middle}.held = ${link.from});`;
  },
});
