import {dropOption, hasStep} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/**
 * `resume` has no option for an import map. If the prerender stopped before its shell, the map is never sent. The
 * repair drops the option.
 */
export const importMapBeforeResume = pageRepair({
  name: 'import-map-before-resume',
  symptoms: /other bootstrap scripts/,
  rewrite: (_place, _page, file) => hasStep(file, 'resume') && dropOption(file, 'importMap'),
});
