import {dropOption, hasStep} from '../entry-edits.js';
import {pageRepair} from '../repair.js';

/** `resume` takes no import map, so one that the prelude did not hold is never sent. */
export const importMapBeforeResume = pageRepair({
  name: 'import-map-before-resume',
  symptoms: /other bootstrap scripts/,
  mend: (_place, _page, file) => hasStep(file, 'resume') && dropOption(file, 'importMap'),
});
