import * as t from '@babel/types';
import {reduction} from '../../../shrink/draft.js';
import {bindingOf} from '../../../syntax/scope.js';
import {contains, nodesOf, returnedBy} from '../../../syntax/tree.js';
import {renderFunctionOf} from '../outline/components.js';
import {helperIn} from './helpers.js';
import {childrenText} from './promotion.js';

/** Puts what a component returns in the place of its one use, under a `Wait` if the component waited. */
export const inlineComponents = reduction('inline components', function* (draft) {
  for (const element of draft.all('JSXElement')) {
    const owner = renderFunctionOf(element.openingElement.name);
    const uses = bindingOf(element.openingElement.name)?.references ?? [];
    if (!t.isFunctionDeclaration(owner) || !uses.every(use => contains(element, use))) continue;
    const [result] = returnedBy(owner);
    if (!result) continue;
    const slots = nodesOf(result).filter(node => t.isIdentifier(node, {name: 'children'}));
    const text = draft.text(
      result,
      slots.map(node => draft.replace(node, `<>${childrenText(draft, element)}</>`)),
    );
    const key = /\.read\((['"])(\w+)\1\);/.exec(draft.text(owner))?.[2];
    const removal = draft.remove(owner);
    yield [draft.replace(element, `<>{${text}}</>`), removal];
    if (key === undefined) continue;
    const {wait, declarations} = helperIn(draft, 'Wait');
    yield [draft.replace(element, wait(key, `{${text}}`)), removal, ...declarations];
  }
});
