import {condition} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {someContext} from '../../builder/state.js';
import {tight} from '../../builder/text.js';
import {nullable} from '../../builder/types.js';

export const conditionalUse = statement({
  name: 'conditional-use',
  weight: 1.5,
  react: '19.0.0',
  build(scope) {
    const {program} = scope;
    // Only in the body itself: React forbids it in `try` and in `catch`.
    const {frame, top} = scope.at;
    if (frame.role === 'function' || !top) return undefined;
    const {code, type} = someContext(program);
    return declareConst(scope, nullable(type), `${tight(condition(scope))} ? ${program.react('use')}(${code}) : null`);
  },
});
