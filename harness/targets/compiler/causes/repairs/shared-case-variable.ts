import * as t from '@babel/types';
import {declare, insertBefore, rename, replaceStatement} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {bindingOf, namesIn} from '../../../../syntax/scope.js';
import {ancestorsOf, parentOf, subtreeHas} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {withSign, wrongCode} from '../explains.js';

/**
 * The compiler prints each case of a `switch` as a block, so a `const` of one case is gone in the next. The repair
 * declares the variable before the `switch`.
 */
export const sharedCaseVariable = defineRepair({
  name: 'shared-case-variable',
  explains: withSign('variable left in a switch case', wrongCode),
  oneAtATime: true,
  triggers: file =>
    findInFunctions(file, 'VariableDeclaration').filter(declaration => {
      const clause = parentOf(declaration);
      const bindings = declaration.declarations.flatMap(({id}) => namesIn(id).flatMap(name => bindingOf(name) ?? []));
      return (
        t.isSwitchCase(clause) &&
        bindings.some(({reads, writes}) => [...reads, ...writes].some(use => !subtreeHas(clause, use)))
      );
    }),
  rewrite: (declaration, file) => {
    const names = declaration.declarations.flatMap(({id}) => namesIn(id));
    for (const binding of names.flatMap(name => bindingOf(name) ?? [])) rename(file, binding, 'Shared');
    insertBefore(
      ancestorsOf(declaration)[1] as t.SwitchStatement,
      names.map(({name}) => declare('let', name)),
    );
    const assignments = declaration.declarations.flatMap(({id, init}) => {
      Reflect.deleteProperty(id, 'typeAnnotation');
      return init ? [t.expressionStatement(t.assignmentExpression('=', id as t.LVal, init))] : [];
    });
    replaceStatement(declaration, assignments);
  },
});
