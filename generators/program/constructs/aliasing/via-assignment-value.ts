import {route} from '../../builder/construct.js';

export const viaAssignmentValue = route({
  name: 'via-assignment-value',
  weight: 0.5,
  from: 'value',
  to: 'value',
  build(scope, link) {
    const {program} = scope;
    const middle = program.names.fresh('via');
    return `let ${middle};\nconst ${link.into} = (${middle} = ${link.from});`;
  },
});
