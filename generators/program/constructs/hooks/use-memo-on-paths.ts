import {optionalRead} from '../../builder/chains.js';
import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {closureScope} from '../../builder/functions.js';
import {fits} from '../../builder/relations.js';
import {fromReact} from '../../builder/state.js';
import {UNKNOWN} from '../../builder/types.js';

/** The dependencies are the very paths that are read, as people write them. */
export const useMemoOnPaths = statement({
  name: 'use-memo-on-paths',
  weight: 1.5,
  hook: true,
  build(scope) {
    const {choices, program} = scope;
    const visible = closureScope(scope);
    const paths = choices.some(1, 2, () => {
      const chain = choices.chance(0.6) ? optionalRead(visible, end => fits(end, UNKNOWN)) : undefined;
      return (
        (chain?.code.includes('[') ? undefined : chain) ??
        visible.place(({type, variable}) => fits(type, UNKNOWN) && !variable.narrowed)
      );
    });
    const list = `[${[...new Set(paths.flatMap(path => path?.code ?? []))].join(', ')}]`;
    if (choices.chance(0.6))
      return declareConst(scope, UNKNOWN, `${fromReact(program, 'useMemo')}(() => ${list}, ${list})`);
    return declareConst(
      scope,
      {kind: 'function', params: [], returns: UNKNOWN},
      `${fromReact(program, 'useCallback')}(() => ${list}, ${list})`,
    );
  },
});
