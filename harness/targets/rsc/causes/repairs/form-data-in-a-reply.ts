import {defineRepair} from '../../../repair.js';
import {formFields, isLongReply, removeField} from '../forms.js';

/** Leaves every FormData empty, so that no two have fields to mix up. */
export const formDataInAReply = defineRepair({
  name: 'form-data-in-a-reply',
  explains: difference => difference.symptom === 'in a reply, a FormData loses items' && !isLongReply(difference),
  triggers: formFields,
  rewrite: removeField,
});
