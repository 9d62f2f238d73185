import {statement} from '../../builder/construct.js';
import {changeable, mutate} from '../../builder/regions.js';

/** The receiver is any expression that may give an existing value, such as `(a ? b : c)`. */
export const mutationThroughExpression = statement({
  name: 'mutation-through-expression',
  weight: 1.5,
  acts: true,
  build(scope) {
    const target = changeable(scope, type => type.kind !== 'nullable');
    if (!target) return undefined;
    const code = mutate(scope, {code: scope.receiver(target.type), type: target.type});
    return code && `${code};`;
  },
});
