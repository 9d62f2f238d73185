import {findAll} from '../../../../syntax/lookup.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {isInComponent} from '../analysis/react.js';
import {sourcesOf} from '../analysis/values.js';
import {defineRenaming} from '../renaming.js';

/**
 * After `const Heading = level`, where `level` belongs to the module, the compiler prints `<Heading>` as `<level>`,
 * which is a host element. The repair gives the module's variable a capitalised name.
 */
export const tagAlias = defineRenaming('tag-alias', 'Tag', file =>
  findAll(file, 'JSXOpeningElement')
    .flatMap(({name}) => (bindingOf(name)?.owner ? sourcesOf(name) : []))
    .flatMap(source => bindingOf(source) ?? [])
    .filter(({identifier}) => /^[a-z]/.test(identifier.name) && !isInComponent(file, identifier)),
);
