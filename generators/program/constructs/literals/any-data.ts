import {expression} from '../../builder/construct.js';
import {dataType} from '../../builder/draw-type.js';

export const anyData = expression({
  name: 'any-data',
  weight: 8,
  core: true,
  leaf: true,
  gives: ['unknown'],
  build(scope) {
    const {program} = scope;
    return scope.with({depth: scope.at.depth + 1}).value(dataType(program));
  },
});
