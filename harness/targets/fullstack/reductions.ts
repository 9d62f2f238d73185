import {entryProperty} from '../../case/parse.js';
import {reduction} from '../../shrink/draft.js';
import {bindingOf} from '../../syntax/scope.js';

/** Renders one of the case's components in place of the whole page, whose root then goes. */
export const innerComponent = reduction('inner component', function* (draft) {
  const fn = entryProperty(draft.file, 'fn')?.value;
  const root = bindingOf(fn)?.declaration;
  if (!fn || root?.type !== 'FunctionDeclaration') return;
  const names = draft.file.program.body.flatMap(statement => {
    if (statement.type === 'VariableDeclaration') return statement.declarations.map(({id}) => draft.text(id));
    return statement.type === 'FunctionDeclaration' && statement.id && statement !== root ? [statement.id.name] : [];
  });
  // A component is mostly declared after its parts, and the generated one is called Component.
  const components = names.filter(name => /^[A-Z]\w*$/.test(name)).reverse();
  for (const name of components.toSorted(
    (a, b) => Number(b.startsWith('Component')) - Number(a.startsWith('Component')),
  )) {
    yield [draft.replace(fn, name), draft.remove(root)];
  }
});

/** Drops the fields of the entry point that only a page needs. */
export const pageFields = reduction('page fields', function* (draft) {
  for (const name of ['schedule', 'options', 'resources']) {
    const property = entryProperty(draft.file, name);
    if (property) yield [draft.remove(property)];
  }
});
