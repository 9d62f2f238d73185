import {variablesOf} from '../../../../syntax/lookup.js';
import {isInComponent} from '../analysis/react.js';
import {defineRenaming} from '../renaming.js';

/** The second `x` of a component is renamed to `x_0`, whether or not the module has an `x_0`. */
export const numberedName = defineRenaming('numbered-name', 'renamed', file =>
  variablesOf(file).filter(({identifier, owner}) => {
    const stem = /^(.+?)(_\d+)+$/.exec(identifier.name)?.[1];
    const isOutside = !owner || !isInComponent(file, identifier);
    return isOutside && variablesOf(file).filter(other => other.owner && other.identifier.name === stem).length > 1;
  }),
);
