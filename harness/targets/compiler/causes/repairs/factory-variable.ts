import * as t from '@babel/types';
import {blockBodyOf, replace} from '../../../../syntax/edit.js';
import {freshName, variablesOf} from '../../../../syntax/lookup.js';
import {spelledCalleeName} from '../../../../syntax/names.js';
import type {Binding} from '../../../../syntax/scope.js';
import {ancestorsOf, parentOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {compiledFunctionAround, isInComponent} from '../analysis/react.js';
import {resultsOf, storedIn} from '../analysis/values.js';
import {wrongCode} from '../explains.js';

/**
 * The compiler moves a callback to module level if it uses no variable of its component. Where a factory function makes
 * the component, the callback may use the factory's variables, which do not exist there. The repair gives the callback
 * a name, since a named function is never moved.
 */
export const factoryVariable = defineRepair({
  name: 'factory-variable',
  explains: wrongCode,
  oneAtATime: true,
  triggers: file =>
    variablesOf(file)
      .filter(({owner, identifier}) => owner && !isInComponent(file, identifier))
      .flatMap(({reads, writes, owner}) =>
        [...reads, ...writes].filter(
          use => compiledFunctionAround(use) !== compiledFunctionAround((owner as t.Function).body),
        ),
      )
      .flatMap(use => withCopies(file, use))
      .flatMap(use => ancestorsOf(use, compiledFunctionAround(use)))
      .filter(node => t.isArrowFunctionExpression(node) || t.isFunctionExpression(node))
      // An immediate call counts too: in a handler or a loop's head it is not inlined.
      .filter(fn => !('id' in fn && fn.id) && spelledCalleeName(parentOf(fn)) !== 'useMemo'),
  rewrite: (fn, file) => {
    const name = t.identifier(freshName(file, 'closure'));
    replace(fn, t.functionExpression(name, fn.params, blockBodyOf(fn), fn.generator, fn.async));
  },
});

/** A read, and the reads of the variables that it is copied to, which constant propagation turns into the first. */
function withCopies(file: t.File, read: t.Node, seen = new Set<Binding>()): t.Node[] {
  const copies = variablesOf(file).filter(
    binding => !seen.has(binding) && storedIn(binding).some(value => isCopyOf(value, read)),
  );
  for (const copy of copies) seen.add(copy);
  return [read, ...copies.flatMap(({reads}) => reads.flatMap(next => withCopies(file, next, seen)))];
}

function isCopyOf(value: t.Node, read: t.Node): boolean {
  return value === read || resultsOf(value).some(result => isCopyOf(result, read));
}
