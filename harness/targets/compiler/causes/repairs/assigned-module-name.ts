import {variablesOf} from '../../../../syntax/lookup.js';
import {isInComponent} from '../analysis/react.js';
import {defineRenaming} from '../renaming.js';

/** New names avoid the outer variables that a component reads, but not those that it only assigns. */
export const assignedModuleName = defineRenaming('assigned-module-name', 'renamed', file =>
  variablesOf(file).filter(
    ({identifier, writes}) =>
      writes.length > 0 && /^(\$|[tT]\d+)$/.test(identifier.name) && !isInComponent(file, identifier),
  ),
);
