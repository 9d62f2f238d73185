import * as t from '@babel/types';
import {attributeOf} from '../../outline/components.js';
import {isElement} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * When `defaultValue` changes, the text of a hydrated field follows it, and that of a field rendered on the client does
 * not. The repair makes the default a constant.
 */
export const changingDefaultValue = pageRepair({
  name: 'changing-default-value',
  symptoms: /^the \w+ page (ends with other form state|responds to .*) than a client render/,
  rewrite({part}) {
    const isField = isElement(part, 'input') || isElement(part, 'textarea');
    const attribute =
      isField && part.attributes.get('defaultValue') === undefined && attributeOf(part.node, 'defaultValue');
    if (attribute) attribute.value = t.stringLiteral('');
    return Boolean(attribute);
  },
});
