import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {likelyType} from '../../builder/draw-type.js';
import {closureScope, functionBody} from '../../builder/functions.js';
import {braces} from '../../builder/text.js';

/** The first function calls one that is declared after it. */
export const mutualFunctions = statement({
  name: 'mutual-functions',
  weight: 0.5,
  declined: true,
  build(scope) {
    const {program} = scope;
    const returns = likelyType(scope);
    const [first, second] = [program.names.fresh('outerStep'), program.names.fresh('innerStep')];
    const lines = [
      `function ${first}() ${braces([`return ${second}();`])}`,
      `function ${second}() ${functionBody(closureScope(scope), returns, 0)}`,
    ];
    return [...lines, declareConst(scope, returns, `${first}()`)].join('\n');
  },
});
