import {expression} from '../../builder/construct.js';
import {fits} from '../../builder/relations.js';
import {type FunctionType, present} from '../../builder/types.js';

export const optionalCall = expression({
  name: 'optional-call',
  weight: 4,
  branches: true,
  gives: ['nullable', 'unknown'],
  build(scope, type) {
    const callee = scope.place(place => {
      const held = present(place.type);
      return held.kind === 'function' && !held.mutates && fits(held.returns, type);
    });
    return callee && `${callee.code}?.(${scope.values((present(callee.type) as FunctionType).params)})`;
  },
});
