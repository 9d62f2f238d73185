import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {closureScope} from '../../builder/functions.js';
import {fromReact} from '../../builder/state.js';
import {arrow} from '../../builder/text.js';
import {STRING} from '../../builder/types.js';

export const useExternalStore = statement({
  name: 'use-external-store',
  weight: 0.3,
  hook: true,
  build(scope) {
    const {program} = scope;
    const subscribe = program.helper('subscribe', 'const subscribe = () => () => {};');
    const read = arrow('', closureScope(scope).value(STRING));
    return declareConst(scope, STRING, `${fromReact(program, 'useSyncExternalStore')}(${subscribe}, ${read}, ${read})`);
  },
});
