// These bring in code from a second program, the donor.
import * as t from '@babel/types';
import {findEntryPoint} from '../../../../case/parse.js';
import type {Draft} from '../../../../shrink/draft.js';
import {insertAt} from '../../../../shrink/edits.js';
import {renamed} from '../../../../shrink/rename.js';
import {propertyName} from '../../../../syntax/names.js';
import {type Binding, bindingOf} from '../../../../syntax/scope.js';
import {closest, contains, nodesOf, parentOf, startOf} from '../../../../syntax/tree.js';
import type {Change} from '../../../types.js';
import {rendersOf, resultOf} from '../../reducer/fixture.js';
import {NothingToChange, Workpiece} from '../workpiece.js';
import {alsoShowing} from './show.js';

export type Splice = (piece: Workpiece, donor: Draft) => Change | undefined;

const MAX_EXPRESSION_LENGTH = 300;

/** One of the donor's expressions, over the host's variables. */
export const spliceExpression: Splice = (piece, donor) => {
  const outside = (node: t.Node): Binding[] =>
    nodesOf(node)
      .flatMap(part => bindingOf(part) ?? [])
      .filter(({identifier}) => !contains(node, identifier));
  const taken = new Workpiece(donor, piece.choices).pickValue(
    node =>
      nodesOf(node).length > 3 &&
      donor.text(node).length < MAX_EXPRESSION_LENGTH &&
      outside(node).every(({owner}) => owner),
  );
  const place = piece.pickValue();
  const edits = [...new Set(outside(taken))].flatMap(binding =>
    renamed(donor, binding, piece.pick(piece.variablesAt(place)).name),
  );
  return [piece.draft.replace(place, `(${donor.text(taken, edits)})`)];
};

/** The statements of the donor's component go between those of the host's, and both results are shown. */
export const spliceComponent: Splice = (piece, donor) => {
  const given = new Workpiece(donor, piece.choices).component;
  const [own, result] = [resultOf(piece.component), resultOf(given)];
  if (!own?.argument || !result?.argument) return undefined;
  const edits = donor.bindings.flatMap(binding => keptApart(piece, donor, binding));
  copyModule(piece, donor, given, edits);

  const shown = piece.freshName('spliced');
  const statements = [
    ...takingProps(piece, donor, given, edits),
    ...(given.body as t.BlockStatement).body.filter(node => node !== result).map(node => donor.text(node, edits)),
    `const ${shown} = ${donor.operand(result.argument, edits)};`,
  ];
  const {body} = piece.component.body as t.BlockStatement;
  const places = statements.map(() => startOf(piece.pick(body))).sort((a, b) => a - b);
  return [
    ...statements.map((text, index) => insertAt(places[index] as number, `${text}\n`)),
    alsoShowing(piece, own.argument, [shown]),
  ];
};

/** A new name for a variable of the donor that would otherwise meet one of the host's. It still starts as it did. */
function keptApart(piece: Workpiece, donor: Draft, binding: Binding): Change {
  const isTaken = piece.draft.bindings.some(({name}) => name === binding.name);
  return isTaken && binding.kind !== 'import' ? renamed(donor, binding, piece.freshName(`${binding.name}_`)) : [];
}

function copyModule(piece: Workpiece, donor: Draft, component: t.Function, edits: Change): void {
  const entry = findEntryPoint(donor.file) as t.Node;
  for (const {name, kind, declaration} of donor.bindings) {
    if (kind !== 'import' || piece.draft.bindings.some(binding => binding.name === name)) continue;
    const clause = t.isImportSpecifier(declaration) ? `{${donor.text(declaration)}}` : donor.text(declaration);
    piece.addToModule(`import ${clause} from ${donor.text((parentOf(declaration) as t.ImportDeclaration).source)};`);
  }
  for (const node of donor.file.program.body) {
    if (t.isImportDeclaration(node) || contains(node, component) || contains(node, entry)) continue;
    const declaration = t.isExportNamedDeclaration(node) ? node.declaration : node;
    if (!declaration || t.isExportDeclaration(declaration)) throw new NothingToChange();
    piece.addToModule(donor.text(declaration, edits));
  }
}

/** The donor's props come in one new prop of the host. At times one of them is a variable of the host instead. */
function takingProps(piece: Workpiece, donor: Draft, component: t.Function, edits: Change): string[] {
  const [parameter] = component.params;
  if (!parameter) return [];
  const renders = rendersOf(donor.file);
  const first = (piece.component.body as t.BlockStatement).body[0] as t.Node;
  const props = piece.input(
    first,
    renders.map(render => donor.text(render, edits)),
  );
  const keys = renders.flatMap(render => render.properties.flatMap(part => propertyName(part) ?? []));
  const locals = piece.draft.bindings.filter(
    ({owner, scope}) => owner === piece.component && closest(first, node => node === scope),
  );
  const isFed = keys.length > 0 && locals.length > 0 && piece.choices.chance(0.4);
  const value = isFed ? `{...${props}, ${JSON.stringify(piece.pick(keys))}: ${piece.pick(locals).name}}` : props;
  return [`let ${donor.text(parameter, edits)} = ${value};`];
}
