import * as t from '@babel/types';
import {findAll} from '../../../../syntax/lookup.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {defineRenaming} from '../renaming.js';

/**
 * The compiler takes a tag for a variable only if it starts with A to Z. So it does not see that `<$ />` or `<_Row />`
 * uses one, and may hide or remove it. The repair renames the variable.
 */
export const symbolTag = defineRenaming('symbol-tag', 'Tag', file =>
  findAll(file, 'JSXOpeningElement').flatMap(({name}) =>
    t.isJSXIdentifier(name) && /^[^A-Z]/.test(name.name) ? (bindingOf(name) ?? []) : [],
  ),
);
