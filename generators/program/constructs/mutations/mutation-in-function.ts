import {mutation} from '../../builder/construct.js';
import {callbackScope, isCapturableName} from '../../builder/functions.js';
import {mutate} from '../../builder/regions.js';
import {braces} from '../../builder/text.js';

export const mutationInFunction = mutation({
  name: 'mutation-in-function',
  weight: 1.5,
  build(scope, target) {
    const {choices, program} = scope;
    if (scope.at.depth < 0 || !isCapturableName(scope, target.code)) return undefined;
    const inside = callbackScope(scope, {inTry: scope.at.inTry, depth: scope.at.depth - 1});
    const parameter = choices.chance(0.4) ? program.names.of(target.type) : undefined;
    const change = mutate(inside, {code: parameter ?? target.code, type: target.type});
    if (change === undefined) return undefined;
    const body = braces([`${change};`]);
    if (parameter) return `(${parameter} => ${body})(${target.code})`;
    return choices.pick([`({apply() ${body}}).apply()`, `[() => ${body}][0]()`, `(() => () => ${body})()()`]);
  },
});
