import {actions, condition} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {braces} from '../../builder/text.js';

export const jump = statement({
  name: 'jump',
  weight: 6,
  core: true,
  build(scope) {
    const {choices} = scope;
    if (scope.at.jumps.length === 0) return undefined;
    const test = condition(scope);
    const lines = scope.at.nesting > 0 && choices.chance(0.3) ? actions(scope.inner()) : [];
    return `if (${test}) ${braces([...lines, `${choices.pick(scope.at.jumps)};`])}`;
  },
});
