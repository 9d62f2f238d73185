import * as t from '@babel/types';
import {overwrite} from '../../../../syntax/jsx-edits.js';
import {nodesOf} from '../../../../syntax/tree.js';
import {attributeOf} from '../../outline/components.js';
import {isElement} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * The server leaves out a style whose value is `''`, and React 18's development client warns that it is missing. The
 * repair writes `null`.
 */
export const emptyStyleValue = pageRepair({
  name: 'empty-style-value',
  symptoms: /hydrates with an attribute mismatch/,
  rewrite({part}) {
    const style = isElement(part) ? attributeOf(part.node, 'style') : undefined;
    const empty = style ? nodesOf(style).filter(node => t.isStringLiteral(node, {value: ''})) : [];
    for (const node of empty) overwrite(node, t.nullLiteral());
    return empty.length > 0;
  },
});
