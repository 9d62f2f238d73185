import {isBoundary, isLarge} from '../../outline/parts.js';
import {dropSteps} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/** It takes a boundary large enough to be sent apart from the shell, and a resume after that. */
export const largePreludeBeforeResume = pageRepair({
  name: 'large-prelude-before-resume',
  symptoms: /^\$RS throws TypeError/,
  rewrite: ({part}, _page, file) => isBoundary(part) && isLarge([part, ...part.fallback]) && dropSteps(file, 'resume'),
});
