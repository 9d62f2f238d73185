import {defineRepair} from '../../../repair.js';
import {formFields, isLongReply, removeField} from '../forms.js';

/** Leaves every FormData empty, so that the one with a two-digit number has nothing to lose. */
export const formDataInALongReply = defineRepair({
  name: 'form-data-in-a-long-reply',
  explains: difference => difference.symptom === 'in a reply, a FormData loses items' && isLongReply(difference),
  triggers: formFields,
  rewrite: removeField,
});
