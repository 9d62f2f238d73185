import * as t from '@babel/types';
import {defineRenaming} from '../renaming.js';

/** A tag counts as a variable only if it starts with A to Z, so `<$ />` and `<_Row />` are not seen as uses. */
export const symbolTag = defineRenaming('symbol-tag', 'Tag', tree =>
  tree
    .all('JSXOpeningElement')
    .flatMap(({name}) => (t.isJSXIdentifier(name) && /^[^A-Z]/.test(name.name) ? (tree.bindingOf(name) ?? []) : [])),
);
