import {mutation} from '../../builder/construct.js';
import {callbackScope, isCapturableName} from '../../builder/functions.js';
import {mutate} from '../../builder/regions.js';
import {braces} from '../../builder/text.js';

const METHODS = ['forEach', 'map', 'filter', 'some', 'every', 'find', 'findIndex', 'flatMap'];

export const mutationInCallback = mutation({
  name: 'mutation-in-callback',
  weight: 1.5,
  build(scope, target) {
    const {choices} = scope;
    if (scope.at.depth < 0 || !isCapturableName(scope, target.code)) return undefined;
    const change = mutate(callbackScope(scope, {depth: scope.at.depth - 1}), target);
    if (change === undefined) return undefined;
    const task = `() => ${braces([`${change};`])}`;
    const callers = [
      ...METHODS.map(method => `[0].${method}(${task})`),
      `Array.from([0], ${task})`,
      `new Set([0]).forEach(${task})`,
      `new Map([[0, 0]]).forEach(${task})`,
    ];
    return choices.pick(callers);
  },
});
