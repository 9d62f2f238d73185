import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {riskyRead} from '../../builder/narrowing.js';
import {HANDLER, NODE} from '../../builder/types.js';

/** The handler would throw if its object were missing, but then there is no button. */
export const handlerBeforeGuard = statement({
  name: 'handler-before-guard',
  weight: 0.4,
  build(scope) {
    const {program} = scope;
    const risky = scope.at.frame.role !== 'function' && scope.mayBranch ? riskyRead(scope) : undefined;
    if (!risky) return undefined;
    const name = program.names.of(HANDLER);
    const button = `${risky.guard.there} ? <button onClick={${name}} /> : null`;
    return `const ${name} = () => console.log(${risky.read.code});\n${declareConst(scope, NODE, button)}`;
  },
});
