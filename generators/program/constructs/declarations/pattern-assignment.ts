import {statement} from '../../builder/construct.js';
import {controlled} from '../../builder/controlled.js';
import {fits} from '../../builder/relations.js';
import {arrayOf, NUMBER, UNKNOWN} from '../../builder/types.js';

/** Assigns to declared variables through a pattern with a default and a rest. */
export const patternAssignment = statement({
  name: 'pattern-assignment',
  branches: true,
  build(scope) {
    const {choices, program} = scope;
    const [first, rest] = [program.names.of(NUMBER), program.names.fresh('others')];
    const source = scope.placeOf(['object'], type => 'id' in type.fields && fits(type, UNKNOWN))?.code;
    const assign = source
      ? `({id: ${first}, ...${rest}} = ${source});`
      : `[${first} = 9, ...${rest}] = ${scope.value(arrayOf(NUMBER))};`;
    const flow = choices.chance(0.5) ? controlled(scope, assign) : assign;
    for (const code of [first, rest]) scope.declare(UNKNOWN, {code, uncaptured: true});
    return `let ${first};\nlet ${rest};\n${flow}`;
  },
});
