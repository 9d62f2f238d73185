import {defineRenaming} from '../renaming.js';
import {isInComponent} from '../syntax/react.js';

/** The second `x` of a component is renamed to `x_0`, whether or not the module has an `x_0`. */
export const numberedName = defineRenaming('numbered-name', 'renamed', tree =>
  tree.bindings.filter(({identifier, owner}) => {
    const stem = /^(.+?)(_\d+)+$/.exec(identifier.name)?.[1];
    const isOutside = !owner || !isInComponent(tree, identifier);
    return isOutside && tree.bindings.filter(other => other.owner && other.identifier.name === stem).length > 1;
  }),
);
