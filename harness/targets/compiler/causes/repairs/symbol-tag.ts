import * as t from '@babel/types';
import {findAll} from '../../../../syntax/lookup.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {defineRenaming} from '../renaming.js';

/** A tag counts as a variable only if it starts with A to Z, so `<$ />` and `<_Row />` are not seen as uses. */
export const symbolTag = defineRenaming('symbol-tag', 'Tag', file =>
  findAll(file, 'JSXOpeningElement').flatMap(({name}) =>
    t.isJSXIdentifier(name) && /^[^A-Z]/.test(name.name) ? (bindingOf(name) ?? []) : [],
  ),
);
