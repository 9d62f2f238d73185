import {isInTryBlock} from '../analysis/try.js';
import {symptomIs} from '../explains.js';
import {defineUnusedReadRepair} from '../unused-read-repair.js';

/**
 * The compiler removes `const name = user.name` if nothing uses `name`, although the read throws for a null `user`. The
 * repair passes the value to a call, so the read stays.
 */
export const unusedRead = defineUnusedReadRepair(
  'unused-read',
  symptomIs('swallowedThrow', 'otherThrow'),
  node => !isInTryBlock(node),
);
