import {statement} from '../../builder/construct.js';
import {controlled} from '../../builder/controlled.js';
import {declareConst} from '../../builder/declarations.js';
import {UNKNOWN} from '../../builder/types.js';

const PAIRS = [
  ['0', "''"],
  ['null', 'undefined'],
  ['1', "'1'"],
  ['1', 'true'],
  ['2', '2'],
  ['Math.max', 'Math.min'],
  ['String', 'Number'],
];

/** Each branch gives a constant, and the constants may be only loosely equal. */
export const constantsByBranch = statement({
  name: 'constants-by-branch',
  shown: true,
  build(scope) {
    const {choices, program} = scope;
    const [first, second] = choices.shuffle(choices.pick(PAIRS)) as [string, string];
    const name = program.names.fresh('picked');
    const flow = `let ${name} = ${first};\n${controlled(scope, `${name} = ${second};`)}`;
    return `${flow}\n${declareConst(scope, UNKNOWN, /^[A-Z]/.test(first) ? `${name}(1, 2)` : `[${name}]`)}`;
  },
});
