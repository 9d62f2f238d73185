import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {likelyType} from '../../builder/draw-type.js';
import {closureScope, dependencies} from '../../builder/functions.js';
import {fromReact} from '../../builder/state.js';
import {arrow} from '../../builder/text.js';

/** The callback or the list is a variable, where the compiler wants it written in place. */
export const useMemoIndirect = statement({
  name: 'use-memo-indirect',
  declined: true,
  hook: true,
  build(scope) {
    const {choices, program} = scope;
    const type = likelyType(scope);
    const compute = arrow('', closureScope(scope).value(type));
    const parts = [compute, dependencies(scope, compute)];
    const [moved, name] = [choices.integer(0, 1), program.names.fresh('memoPart')];
    const call = `${fromReact(program, 'useMemo')}(${parts.with(moved, name).join(', ')})`;
    return `const ${name} = ${parts[moved]};\n${declareConst(scope, type, call)}`;
  },
});
