import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {UNKNOWN} from '../../builder/types.js';
import {foldableArithmetic} from './foldable-arithmetic.js';
import {foldableComparison} from './foldable-comparison.js';
import {foldableString} from './foldable-string.js';

/** Several constant expressions that all reach the page. They cost the compiler little. */
export const foldedTable = statement({
  name: 'folded-table',
  weight: 2,
  shown: true,
  build(scope) {
    const {choices} = scope;
    const kinds = [
      foldableArithmetic,
      foldableArithmetic,
      foldableArithmetic,
      foldableComparison,
      foldableComparison,
      foldableString,
    ];
    const cells = choices.some(3, 8, () => choices.pick(kinds).build(scope, UNKNOWN));
    return declareConst(scope, UNKNOWN, `[${cells.join(', ')}]`);
  },
});
