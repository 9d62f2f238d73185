import * as t from '@babel/types';
import {parseModule} from '../../../execution/coverage/points.js';
import {nodesOf} from '../../../syntax/tree.js';
import {statementAt, withWhatTheyUse} from '../coverage/declarations.js';
import type {Culprit} from '../types.js';
import type {Suspect} from './suspects.js';

interface Library extends NonNullable<Culprit['library']> {
  packages: RegExp;
  /** The names through which a function that imports from the library reads its changing state. */
  reads: RegExp;
  /** Names that no other library has. They tell even when the object came as an untyped prop. */
  ownNames?: RegExp;
}

/** Each hands out one object, or function, whose answers change while it stays the same. The compiler caches the first answer. */
const LIBRARIES: Library[] = [
  {
    name: 'react-hook-form',
    packages: /^react-hook-form$/,
    reads: /^(?:useForm|useFormContext|watch|formState|getValues|getFieldState|register)$/,
    ownNames: /^(?:getFieldState|formState)$/,
    why: 'Its form is one object that changes inside, so what is read from `watch`, `formState` or `getValues` goes stale.',
    instead: 'Read values with `useWatch`, and errors with `useFormState` or `useController`, where they are shown.',
  },
  {
    name: 'TanStack Table',
    packages: /^@tanstack\/(?:react-table|table-core)$/,
    reads: /^(?:useReactTable|get[A-Z]\w*)$/,
    ownNames: /^get(?:\w*RowModel|HeaderGroups|VisibleCells|IsSorted|FilterValue|Can(?:Next|Previous)Page)$/,
    why: 'A table, row or column is one object that changes inside, so what its `get…` methods give goes stale.',
    instead: 'Opt out each component that is handed one of these, or hand it the values instead.',
  },
  {
    name: 'TanStack Virtual',
    packages: /^@tanstack\/(?:react-virtual|virtual-core)$/,
    reads: /^(?:use(?:Window)?Virtualizer|get[A-Z]\w*)$/,
    ownNames: /^getVirtualItems$/,
    why: 'A virtualizer is one object that changes inside, so what `getVirtualItems` gives goes stale.',
    instead: 'Opt out each component that reads from one, or hand it the items instead.',
  },
  {
    name: 'MobX',
    packages: /^mobx(?:-react(?:-lite)?)?$/,
    reads: /^(?:observer|Observer|useObserver|useLocalObservable)$/,
    why: 'A store is one object that changes inside, and `observer` tracks only the reads that a render repeats.',
    instead: 'Opt out each observer, and each hook that reads a store.',
  },
];

/** The library, known not to work with the compiler, whose changing state a function reads. */
export function libraryUsedBy({file, source, node}: Suspect): Culprit['library'] {
  const tree = parseModule(source, file);
  const statement = statementAt(tree, node.loc?.start.line ?? 0);
  if (!statement) return undefined;
  // `export default observer(Cart)` stands apart from the function.
  const users = tree.program.body.filter(other => other === statement || wraps(other, statement));
  const imported = [...withWhatTheyUse(tree, users)].flatMap(used =>
    t.isImportDeclaration(used) ? used.source.value : [],
  );
  const names = users
    .flatMap(user => nodesOf(user))
    .flatMap(each => (t.isIdentifier(each) || t.isJSXIdentifier(each) ? each.name : []));
  const found = LIBRARIES.find(
    ({packages: pattern, reads, ownNames}) =>
      names.some(name => ownNames?.test(name)) ||
      (imported.some(name => pattern.test(name)) && names.some(name => reads.test(name))),
  );
  return found && {name: found.name, why: found.why, instead: found.instead};
}

/** Whether a statement passes what `declaration` declares to `observer`. */
function wraps(statement: t.Statement, declaration: t.Statement): boolean {
  const declared = t.getOuterBindingIdentifiers(declaration);
  return nodesOf(statement).some(
    call =>
      t.isCallExpression(call) &&
      t.isIdentifier(call.callee, {name: 'observer'}) &&
      t.isIdentifier(call.arguments[0]) &&
      call.arguments[0].name in declared,
  );
}
