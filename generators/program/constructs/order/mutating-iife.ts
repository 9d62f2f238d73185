import {actions} from '../../builder/blocks.js';
import {expression} from '../../builder/construct.js';
import {actingScope} from '../../builder/functions.js';
import {leaving} from '../../builder/regions.js';
import {braces} from '../../builder/text.js';

export const mutatingIife = expression({
  name: 'mutating-iife',
  weight: 0.5,
  build(scope, type) {
    const {program} = scope;
    if (!scope.at.writable.some(region => region.open) || program.budget.statements <= 0) return undefined;
    const inside = actingScope(scope).with({inTry: scope.at.inTry, inHandler: false});
    return `(() => ${braces([...actions(inside), `return ${leaving(inside, last => last.value(type))};`])})()`;
  },
});
