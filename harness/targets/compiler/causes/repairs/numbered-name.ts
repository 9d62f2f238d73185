import {variablesOf} from '../../../../syntax/lookup.js';
import {isInComponent} from '../analysis/react.js';
import {defineRenaming} from '../renaming.js';

/**
 * If a component has two variables called `x`, the compiler renames the second to `x_0`, which hides an `x_0` of the
 * module. The repair renames the module's.
 */
export const numberedName = defineRenaming('numbered-name', 'renamed', file =>
  variablesOf(file).filter(({identifier, owner}) => {
    const stem = /^(.+?)(_\d+)+$/.exec(identifier.name)?.[1];
    const isOutside = !owner || !isInComponent(file, identifier);
    return isOutside && variablesOf(file).filter(other => other.owner && other.identifier.name === stem).length > 1;
  }),
);
