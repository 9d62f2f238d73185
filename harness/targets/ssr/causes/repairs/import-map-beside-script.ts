import {isElement} from '../../outline/parts.js';
import {dropOption} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/** The import map stands first in the head, or in the container, where hydration meets it before any other script. */
export const importMapBesideScript = pageRepair({
  name: 'import-map-beside-script',
  symptoms: /hydrates with (a|an attribute) mismatch|other (nodes|attributes)( behind)? than a client render/,
  rewrite: ({part, ancestors}, _page, file) =>
    isElement(part, 'script') &&
    ancestors.every(above => !isElement(above) || isElement(above, 'html', 'head')) &&
    dropOption(file, 'importMap'),
});
