import * as t from '@babel/types';
import {reduction} from '../../../shrink/draft.js';
import {isBlankText} from '../../../syntax/names.js';
import {bindingOf} from '../../../syntax/scope.js';
import {contains} from '../../../syntax/tree.js';
import {attributeOf} from '../outline/components.js';
import {helperIn} from './helpers.js';

/** Where all uses of `Wait` can be alike, their key and their one child move into the component. */
export const ownWaits = reduction('own waits', function* (draft) {
  const {declaration} = helperIn(draft, 'Wait');
  const name = declaration?.id?.name;
  const uses = draft
    .all('JSXElement')
    .filter(node => declaration && bindingOf(node.openingElement.name)?.declaration === declaration);
  if (!declaration || uses.some(use => uses.some(other => other !== use && contains(use, other)))) return;
  for (const use of uses) {
    const key = attributeOf(use, 'id')?.value;
    const [child, second] = use.children.filter(node => !isBlankText(node));
    if (!t.isStringLiteral(key) || !child || second) continue;
    const inner = t.isJSXExpressionContainer(child) ? child.expression : child;
    const result = t.isJSXText(inner) ? JSON.stringify(inner.value.trim()) : draft.text(inner);
    yield [
      draft.replace(
        declaration,
        `function ${name}({data}) { data.read(${JSON.stringify(key.value)}); return ${result}; }`,
      ),
      ...uses.map(each => draft.replace(each, `<${name} data={data} />`)),
    ];
  }
});
