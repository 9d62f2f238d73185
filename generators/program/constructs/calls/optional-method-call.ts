import {expression} from '../../builder/construct.js';
import {fits} from '../../builder/relations.js';
import {nullable, STRING} from '../../builder/types.js';

export const optionalMethodCall = expression({
  name: 'optional-method-call',
  weight: 2,
  branches: true,
  gives: ['nullable', 'unknown'],
  build(scope, type) {
    const {choices} = scope;
    if (!fits(STRING, type)) return undefined;
    const text = scope.receiver(nullable(STRING));
    return choices.chance(0.5)
      ? `${text}?.concat(${scope.value(STRING)})`
      : `${text}?.${choices.pick(['trim().toUpperCase()', 'slice?.(1)'])}`;
  },
});
