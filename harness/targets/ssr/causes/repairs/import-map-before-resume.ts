import {dropOption, hasStep} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/** `resume` takes no import map, so one that the prelude did not hold is never sent. */
export const importMapBeforeResume = pageRepair({
  name: 'import-map-before-resume',
  symptoms: /other bootstrap scripts/,
  rewrite: (_place, _page, file) => hasStep(file, 'resume') && dropOption(file, 'importMap'),
});
