import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {riskyRead} from '../../builder/narrowing.js';
import {nullable} from '../../builder/types.js';

/** Declared while its object may be missing, and called only when it is there. */
export const closureCalledUnderGuard = statement({
  name: 'closure-called-under-guard',
  weight: 0.4,
  branches: true,
  build(scope) {
    const {program} = scope;
    const risky = riskyRead(scope);
    if (!risky) return undefined;
    const name = program.names.fresh('read');
    const call = `${risky.guard.there} ? ${name}() : null`;
    return `const ${name} = () => ${risky.read.code};\n${declareConst(scope, nullable(risky.read.type), call)}`;
  },
});
