import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {namesIn} from '../syntax/bindings.js';
import {declare, insertBefore, rename, replaceStatement} from '../syntax/edit.js';

/** Each case of a `switch` is printed as a block of its own, which hides its variables from the other cases. */
export const sharedCaseVariable = defineRepair({
  name: 'shared-case-variable',
  explains: anyBehaviour,
  oneAtATime: true,
  triggers: tree =>
    tree.inFunctions('VariableDeclaration').filter(declaration => {
      const clause = tree.parentOf(declaration);
      const bindings = declaration.declarations.flatMap(({id}) =>
        namesIn(id).flatMap(name => tree.bindingOf(name) ?? []),
      );
      return (
        t.isSwitchCase(clause) &&
        bindings.some(({reads, writes}) => [...reads, ...writes].some(use => !tree.contains(clause, use)))
      );
    }),
  rewrite: (declaration, tree) => {
    const names = declaration.declarations.flatMap(({id}) => namesIn(id));
    for (const binding of names.flatMap(name => tree.bindingOf(name) ?? [])) rename(tree, binding, 'Shared');
    insertBefore(
      tree,
      tree.ancestorsOf(declaration)[1] as t.SwitchStatement,
      names.map(({name}) => declare('let', name)),
    );
    const assignments = declaration.declarations.flatMap(({id, init}) => {
      Reflect.deleteProperty(id, 'typeAnnotation');
      return init ? [t.expressionStatement(t.assignmentExpression('=', id as t.LVal, init))] : [];
    });
    replaceStatement(tree, declaration, assignments);
  },
});
