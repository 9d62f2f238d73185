import * as t from '@babel/types';
import {withoutTypes} from '../../../../case/parse.js';
import {isJsx} from '../../../../syntax/names.js';
import type {Binding} from '../../../../syntax/scope.js';
import {functionAround} from '../../../../syntax/tree.js';
import type {Edit} from '../../../types.js';
import {resultOf} from '../../reducer/fixture.js';
import {type Mutation, NothingToChange, type Workpiece} from '../workpiece.js';

const MAX_SHOWN = 3;

/** Adds a few local variables to what a function returns. A wrong value matters only once something shows it. */
export const showVariables: Mutation = piece => {
  const {argument} = piece.pickNode(
    node =>
      t.isReturnStatement(node) && !!node.argument && resultOf(functionAround(node)) === node && isShown(piece, node),
  ) as t.ReturnStatement & {argument: t.Expression};
  const locals = piece.variablesAt(argument).filter(({kind}) => kind !== 'parameter');
  const shown = piece.choices.shuffle(locals).slice(0, piece.choices.integer(1, MAX_SHOWN));
  return [alsoShowing(piece, argument, shown.map(valueOf))];
};

/** Nothing but the page reads it, so it can hold more without breaking its reader. */
function isShown(piece: Workpiece, result: t.ReturnStatement): boolean {
  return functionAround(result) === piece.component || isJsx(withoutTypes(result.argument as t.Node));
}

function valueOf({name, declaration}: Binding): string {
  const value = t.isVariableDeclarator(declaration) ? declaration.init : declaration;
  return t.isFunction(value) && value.params.length === 0 ? `${name}()` : name;
}

/** Makes `result` show `values` too. A click logs a value as it is then, which tells whether a cached one was changed. */
export function alsoShowing(piece: Workpiece, result: t.Node, values: readonly string[]): Edit {
  if (values.length === 0) throw new NothingToChange();
  const text = piece.draft.operand(result);
  if (!isJsx(withoutTypes(result))) return piece.draft.replace(result, `[${[text, ...values].join(', ')}]`);
  const sinks = values.map(value =>
    piece.pick([`<button onClick={() => console.log(${value})} />`, `<i>{JSON.stringify(${value})}</i>`]),
  );
  return piece.draft.replace(result, `<>{${text}}${sinks.join('')}</>`);
}
