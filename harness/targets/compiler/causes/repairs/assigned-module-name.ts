import {defineRenaming} from '../renaming.js';
import {isInComponent} from '../syntax/react.js';

/** New names avoid the outer variables that a component reads, but not those that it only assigns. */
export const assignedModuleName = defineRenaming('assigned-module-name', 'renamed', tree =>
  tree.bindings.filter(
    ({identifier, writes}) =>
      writes.length > 0 && /^(\$|[tT]\d+)$/.test(identifier.name) && !isInComponent(tree, identifier),
  ),
);
