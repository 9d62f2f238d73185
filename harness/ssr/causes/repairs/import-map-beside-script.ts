import {isElement} from '../../outline/parts.js';
import {dropOption} from '../entry-edits.js';
import {pageRepair} from '../repair.js';

/** In a page that is no whole document the import map stands in the container, where hydration meets it first. */
export const importMapBesideScript = pageRepair({
  name: 'import-map-beside-script',
  symptoms: /hydrates with (a|an attribute) mismatch|other (nodes|attributes) than a client render/,
  mend: ({part, ancestors}, _page, file) =>
    isElement(part, 'script') && !ancestors.some(ancestor => isElement(ancestor)) && dropOption(file, 'importMap'),
});
