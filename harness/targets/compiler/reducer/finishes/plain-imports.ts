import * as t from '@babel/types';
import {type Draft, reduction} from '../../../../shrink/draft.js';
import {type Binding, scopesOf} from '../../../../syntax/scope.js';
import {parentOf} from '../../../../syntax/tree.js';
import type {Change} from '../../../types.js';

/** Writes `useState` for `React.useState`, and for an import of it under another name. */
export const plainImports = reduction('plain imports', function* (draft) {
  const taken = new Set([...draft.bindings, ...scopesOf(draft.file).free].map(({name}) => name));
  for (const binding of draft.bindings) {
    const statement = parentOf(binding.declaration);
    if (!t.isImportDeclaration(statement) || statement.source.value !== 'react') continue;
    const uses = usesOf(draft, binding);
    const names = [...new Set(uses.map(({name}) => name))];
    const isAlone = t.isImportSpecifier(binding.declaration) || statement.specifiers.length === 1;
    if (!isAlone || names.length === 0 || names.some(name => name === '' || taken.has(name))) continue;
    const clause = t.isImportSpecifier(binding.declaration) ? names.join() : `{${names.join(', ')}}`;
    const change: Change = uses.map(({node, name}) => draft.replace(node, name));
    yield [draft.replace(binding.declaration, clause), ...change];
  }
});

/** Each use of an import, with the name of the export that it means. That is empty where a whole namespace is used. */
function usesOf(draft: Draft, {declaration, references}: Binding): {node: t.Node; name: string}[] {
  return references.map(node => {
    if (t.isImportSpecifier(declaration)) return {node, name: draft.text(declaration.imported)};
    const member = parentOf(node);
    const isNamed = t.isMemberExpression(member, {object: node, computed: false}) || t.isJSXMemberExpression(member);
    return isNamed ? {node: member, name: draft.text(member.property)} : {node, name: ''};
  });
}
