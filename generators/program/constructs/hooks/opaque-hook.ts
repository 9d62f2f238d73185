import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {likelyType} from '../../builder/draw-type.js';

/** A hook that the compiler leaves alone, and that hands its argument back. */
export const opaqueHook = statement({
  name: 'opaque-hook',
  hook: true,
  build(scope) {
    const {program} = scope;
    const type = likelyType(scope);
    return declareConst(
      scope,
      type,
      `${program.helper('useSame', 'const useSame = value => value;')}(${scope.value(type)})`,
    );
  },
});
