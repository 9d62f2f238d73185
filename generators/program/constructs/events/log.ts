import {statement} from '../../builder/construct.js';
import {closeSomeRegions} from '../../builder/regions.js';
import {logCall} from '../../builder/state.js';

export const log = statement({
  name: 'log',
  weight: 8,
  core: true,
  event: true,
  acts: true,
  build(scope) {
    closeSomeRegions(scope, 0.8);
    return `${logCall(scope)};`;
  },
});
