import * as t from '@babel/types';
import {entryProperty} from '../../../../case/parse.js';
import {reduction} from '../../../../shrink/draft.js';
import {isComponentName, isHookName} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {functionAround, parentOf} from '../../../../syntax/tree.js';
import {removalOf} from '../../../../shrink/removal.js';
import {functionOf} from '../fixture.js';

/** Writes the functions of the module as declarations, and tries each component or hook as the one to render. */
export const componentForm = reduction('component form', function* (draft) {
  for (const node of draft.all('ArrowFunctionExpression', 'FunctionExpression')) {
    const declarator = parentOf(node);
    if (functionAround(node) || !t.isVariableDeclarator(declarator) || !t.isIdentifier(declarator.id)) continue;
    const parameters = node.params.map(parameter => draft.text(parameter)).join(', ');
    const body = t.isBlockStatement(node.body) ? draft.text(node.body) : `{return ${draft.operand(node.body)};}`;
    yield [draft.replace(parentOf(declarator) as t.Node, `function ${declarator.id.name}(${parameters}) ${body}`)];
  }
  const rendered = entryProperty(draft.file, 'fn')?.value;
  const current = bindingOf(rendered);
  if (!rendered || !current || current.references.length > 1) return;
  for (const binding of draft.bindings) {
    const isRenderable =
      (isComponentName(binding.name) || isHookName(binding.name)) && functionOf(binding.references[0]);
    if (isRenderable && binding !== current && t.isProgram(binding.scope)) {
      yield [draft.replace(rendered, binding.name), removalOf(draft, current.declaration)];
    }
  }
});
