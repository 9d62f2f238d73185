import {findAll} from '../../../../syntax/lookup.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {isInComponent} from '../analysis/react.js';
import {sourcesOf} from '../analysis/values.js';
import {defineRenaming} from '../renaming.js';

/** A copy of a module's variable is replaced by the variable, even in a tag, where lower case means a host element. */
export const tagAlias = defineRenaming('tag-alias', 'Tag', file =>
  findAll(file, 'JSXOpeningElement')
    .flatMap(({name}) => (bindingOf(name)?.owner ? sourcesOf(name) : []))
    .flatMap(source => bindingOf(source) ?? [])
    .filter(({identifier}) => /^[a-z]/.test(identifier.name) && !isInComponent(file, identifier)),
);
