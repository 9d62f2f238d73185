import {constantOf} from '../../builder/constants.js';
import {expression} from '../../builder/construct.js';
import {isData, isShared} from '../../builder/relations.js';

export const moduleConstant = expression({
  name: 'module-constant',
  weight: 0.7,
  build(scope, type) {
    const {choices, program} = scope;
    if (!isShared(type) || !isData(type)) return undefined;
    return program.constant('PRESET', constantOf(choices, type));
  },
});
