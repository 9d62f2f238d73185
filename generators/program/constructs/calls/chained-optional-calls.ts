import {condition} from '../../builder/blocks.js';
import {expression} from '../../builder/construct.js';
import {callbackScope} from '../../builder/functions.js';
import {tight} from '../../builder/text.js';
import {UNKNOWN} from '../../builder/types.js';

export const chainedOptionalCalls = expression({
  name: 'chained-optional-calls',
  weight: 1.5,
  branches: true,
  gives: ['unknown'],
  build(scope) {
    const {choices} = scope;
    const inside = callbackScope(scope);
    const callee = `(${tight(condition(scope))} ? () => () => ${inside.operand(UNKNOWN)} : null)`;
    return `${callee}?.()${choices.pick(['?.()', '()'])}`;
  },
});
