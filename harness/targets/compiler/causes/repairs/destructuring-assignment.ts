import {defineRepair} from '../../../repair.js';
import {isInTryBlock} from '../analysis/try.js';
import {anyBehaviour, symptomIs, withSign} from '../explains.js';
import {assigningPatterns, declareThenAssign} from '../rewrites/patterns.js';

/**
 * When `[a, b] = pair` assigns both a variable that a memo block stores and another one, the compiler sends one of them
 * through a temporary, which it never declares. The repair destructures into new constants, and assigns from those.
 */
export const destructuringAssignment = defineRepair({
  name: 'destructuring-assignment',
  explains: withSign('undeclared temporary in a pattern', symptomIs('referenceError')),
  oneAtATime: true,
  triggers: assigningPatterns,
  rewrite: declareThenAssign,
});

/** The same bug inside a `try` block. There the ReferenceError is caught, so the bug can have any symptom. */
export const destructuringAssignmentInTry = defineRepair({
  name: 'destructuring-assignment-in-try',
  explains: withSign('undeclared temporary in a pattern', anyBehaviour),
  oneAtATime: true,
  triggers: file => assigningPatterns(file).filter(assignment => isInTryBlock(assignment)),
  rewrite: declareThenAssign,
});
