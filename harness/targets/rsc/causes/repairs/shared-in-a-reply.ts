import {defineRepair} from '../../../repair.js';
import {box, sharedLateValues} from '../sharing.js';

/** The server follows a reference in a reply before it has read the bytes or the bound function that it points at. */
export const sharedInAReply = defineRepair({
  name: 'shared-in-a-reply',
  explains: ({symptom}) => symptom === 'in a reply, a value arrives as null',
  triggers: file => sharedLateValues(file, ({name}) => /.Array$|^(?:ArrayBuffer|DataView|bind)$/.test(name)),
  rewrite: box,
});
