import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {child, element} from '../../builder/sinks.js';
import {NODE} from '../../builder/types.js';

export const tagAlias = statement({
  name: 'tag-alias',
  weight: 0.2,
  build(scope) {
    const {choices, program} = scope;
    if (scope.at.inHandler) return undefined;
    const tag = program.names.fresh('Tag');
    const source = choices.chance(0.3) ? "'em'" : program.constant(choices.pick(['tagName', 'TagName']), "'em'");
    return `const ${tag} = ${source};\n${declareConst(scope, NODE, element(tag, [child(scope)]))}`;
  },
});
