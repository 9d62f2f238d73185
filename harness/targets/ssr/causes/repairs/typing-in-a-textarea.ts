import * as t from '@babel/types';
import {attributeOf} from '../../outline/components.js';
import {isElement} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/** Hydration sets a textarea back to its default, unless that is empty. */
export const typingInATextarea = pageRepair({
  name: 'typing-in-a-textarea',
  symptoms: /^the streamed page (mishandles an early keystroke|ends with other form state)/,
  rewrite({part}) {
    const attribute =
      isElement(part, 'textarea') &&
      part.attributes.get('defaultValue') !== '' &&
      attributeOf(part.node, 'defaultValue');
    if (attribute) attribute.value = t.stringLiteral('');
    return Boolean(attribute);
  },
});
