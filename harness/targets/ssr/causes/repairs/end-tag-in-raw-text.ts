import * as t from '@babel/types';
import {overwrite} from '../../../../syntax/jsx-edits.js';
import {isElement} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * The server escapes `</style>` in the text of a style or script, and hydration compares the escaped text with the
 * original. The repair replaces the `<`.
 */
export const endTagInRawText = pageRepair({
  name: 'end-tag-in-raw-text',
  symptoms: /hydrates with a mismatch/,
  rewrite({part, ancestors}) {
    const parent = ancestors.at(-1);
    if (!isElement(parent, 'script', 'style') || !t.isStringLiteral(part.node)) return false;
    const harmless = part.node.value.replace(new RegExp(`<(?=/?${parent.tag})`, 'gi'), '(');
    return harmless !== part.node.value && overwrite(part.node, t.stringLiteral(harmless));
  },
});
