import {statement} from '../../builder/construct.js';
import {STRING, UNKNOWN} from '../../builder/types.js';

/** `++` turns a string into a number. */
export const updateOfText = statement({
  name: 'update-of-text',
  weight: 0.2,
  build(scope) {
    const {choices, program} = scope;
    const name = program.names.fresh('tally');
    const start = scope.value(STRING);
    scope.declare(UNKNOWN, {code: name, uncaptured: true});
    return choices.pick([`const ${name} = {held: ${start}};\n${name}.held++;`, `let ${name} = ${start};\n${name}++;`]);
  },
});
