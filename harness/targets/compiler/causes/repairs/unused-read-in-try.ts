import {anyBehaviour} from '../explains.js';
import {defineUnusedReadRepair, isInTryBlock} from '../unused-read-repair.js';

export const unusedReadInTry = defineUnusedReadRepair('unused-read-in-try', anyBehaviour, isInTryBlock);
