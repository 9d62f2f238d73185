import {expression} from '../../builder/construct.js';
import {riskyRead} from '../../builder/narrowing.js';
import {printer} from '../../builder/sinks.js';

/** The closure would throw if it were called while its object is missing, and it never is. */
export const guardedCallback = expression({
  name: 'guarded-callback',
  weight: 3,
  gives: ['unknown', 'node'],
  build(scope, type) {
    const {choices, program} = scope;
    const risky = scope.mayBranch ? riskyRead(scope) : undefined;
    if (!risky) return undefined;
    const {guard, read} = risky;
    const result = type.kind === 'node' ? `<i>{${printer(program)}(${read.code})}</i>` : read.code;
    if (choices.chance(0.5)) return `(${guard.there} ? [0] : []).map(() => ${result})`;
    return `${program.helper('when', 'const when = (test, task) => (test ? task() : null);')}(${guard.there}, () => ${result})`;
  },
});
