import {variablesOf} from '../../../../syntax/lookup.js';
import {isInComponent} from '../analysis/react.js';
import {defineRenaming} from '../renaming.js';

/**
 * The compiler names its own variables `$`, `t0`, `T0` and so on. It avoids the outer names that a component reads, but
 * not one that it only assigns, so `t0 = 5` goes to the wrong variable. The repair renames the outer one.
 */
export const assignedModuleName = defineRenaming('assigned-module-name', 'renamed', file =>
  variablesOf(file).filter(
    ({identifier, writes}) =>
      writes.length > 0 && /^(\$|[tT]\d+)$/.test(identifier.name) && !isInComponent(file, identifier),
  ),
);
