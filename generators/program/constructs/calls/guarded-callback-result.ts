import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {riskyRead} from '../../builder/narrowing.js';
import {arrayOf, NUMBER} from '../../builder/types.js';

/** The same as `guarded-callback`, in a memo block of its own. */
export const guardedCallbackResult = statement({
  name: 'guarded-callback-result',
  weight: 3,
  branches: true,
  shown: true,
  build(scope) {
    const {program} = scope;
    const risky = riskyRead(scope);
    if (!risky) return undefined;
    const {guard, read} = risky;
    const list = program.names.fresh('needed');
    const source = `const ${list} = ${guard.there} ? ${scope.operand(arrayOf(NUMBER))} : [];`;
    return `${source}\n${declareConst(scope, arrayOf(read.type), `${list}.map(() => ${read.code})`)}`;
  },
});
