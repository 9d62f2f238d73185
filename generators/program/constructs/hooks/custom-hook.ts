import {hookBody, reactScope} from '../../builder/components.js';
import {statement} from '../../builder/construct.js';
import {likelyType} from '../../builder/draw-type.js';
import {moduleScope, parameters} from '../../builder/functions.js';
import {closeSomeRegions} from '../../builder/regions.js';
import {results} from '../../builder/sinks.js';
import {braces} from '../../builder/text.js';

export const customHook = statement({
  name: 'custom-hook',
  weight: 2.5,
  hook: true,
  build(scope) {
    const {choices, program} = scope;
    if (program.budget.functions <= 0) return undefined;
    program.budget.functions--;
    const name = program.names.fresh('useCustom');
    const params = choices.some(1, 2, () => likelyType(scope));
    const inside = reactScope(moduleScope(program), {role: 'hook', hooks: true, single: scope.at.frame.single});
    const list = parameters(inside, params);
    const lines = hookBody(inside, choices.integer(0, 3));
    closeSomeRegions(inside, 1);
    const returned = results(inside).filter(({type}) => type.kind !== 'function' || !type.mutates);
    program.declarations.push(
      `function ${name}(${list}) ${braces([...lines, `return [${returned.map(({code}) => code).join(', ')}];`])}`,
    );
    const call = `${name}(${scope.values(params)})`;
    return returned.length === 0
      ? `${call};`
      : `const [${returned.map(({type}) => scope.declare(type)).join(', ')}] = ${call};`;
  },
});
