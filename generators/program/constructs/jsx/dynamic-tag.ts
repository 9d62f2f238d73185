import {condition} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {child, element} from '../../builder/sinks.js';
import {tight} from '../../builder/text.js';
import {NODE} from '../../builder/types.js';

export const dynamicTag = statement({
  name: 'dynamic-tag',
  weight: 0.6,
  branches: true,
  build(scope) {
    const {program} = scope;
    if (scope.at.inHandler) return undefined;
    const tag = program.names.fresh('Tag');
    const declaration = `const ${tag} = ${tight(condition(scope))} ? 'b' : 'i';`;
    return `${declaration}\n${declareConst(scope, NODE, element(tag, [child(scope)]))}`;
  },
});
