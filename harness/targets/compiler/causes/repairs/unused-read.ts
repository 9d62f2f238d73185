import {symptomIs} from '../explains.js';
import {defineUnusedReadRepair, isInTryBlock} from '../unused-read-repair.js';

export const unusedRead = defineUnusedReadRepair(
  'unused-read',
  symptomIs('swallowedThrow', 'otherThrow'),
  node => !isInTryBlock(node),
);
