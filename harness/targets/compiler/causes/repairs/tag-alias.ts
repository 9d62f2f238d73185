import {defineRenaming} from '../renaming.js';
import {isInComponent} from '../syntax/react.js';
import {sourcesOf} from '../syntax/values.js';

/** A copy of a module's variable is replaced by the variable, even in a tag, where lower case means a host element. */
export const tagAlias = defineRenaming('tag-alias', 'Tag', tree =>
  tree
    .all('JSXOpeningElement')
    .flatMap(({name}) => (tree.bindingOf(name)?.owner ? sourcesOf(tree, name) : []))
    .flatMap(source => tree.bindingOf(source) ?? [])
    .filter(({identifier}) => /^[a-z]/.test(identifier.name) && !isInComponent(tree, identifier)),
);
