import * as t from '@babel/types';
import {reduction} from '../../../../shrink/draft.js';
import {isMember} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {contains, functionAround, keyOf, nodesOf, parentOf} from '../../../../syntax/tree.js';

/** A closure is reduced to one read of what it captures. */
export const closures = reduction('closures', function* (draft) {
  for (const node of draft.all('ArrowFunctionExpression', 'FunctionExpression', 'FunctionDeclaration')) {
    if (!functionAround(node)) continue;
    const captured = nodesOf(node.body).filter(part => {
      const binding = bindingOf(part);
      return binding && !contains(node, binding.identifier) && !t.isProgram(binding.scope);
    });
    const reads = captured.map(name => (keyOf(name) === 'object' && isMember(parentOf(name)) ? parentOf(name) : name));
    for (const read of new Set(reads.map(part => draft.text(part as t.Node)))) {
      yield [
        draft.replace(
          node,
          t.isFunctionDeclaration(node) ? `const ${node.id?.name} = () => ${read};` : `(() => ${read})`,
        ),
      ];
    }
  }
});
