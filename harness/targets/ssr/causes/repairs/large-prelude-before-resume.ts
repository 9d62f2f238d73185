import {isBoundary, isLarge} from '../../outline/parts.js';
import {dropSteps} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/**
 * When a prerender sends a large boundary separately from its shell, the resumed stream's script finds no placeholder
 * for the content that waited inside it. The repair drops the resume.
 */
export const largePreludeBeforeResume = pageRepair({
  name: 'large-prelude-before-resume',
  symptoms: /^\$RS throws TypeError/,
  rewrite: ({part}, _page, file) => isBoundary(part) && isLarge([part, ...part.fallback]) && dropSteps(file, 'resume'),
});
