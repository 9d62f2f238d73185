import {isInTryBlock} from '../analysis/try.js';
import {symptomIs} from '../explains.js';
import {defineUnusedReadRepair} from '../unused-read-repair.js';

export const unusedRead = defineUnusedReadRepair(
  'unused-read',
  symptomIs('swallowedThrow', 'otherThrow'),
  node => !isInTryBlock(node),
);
