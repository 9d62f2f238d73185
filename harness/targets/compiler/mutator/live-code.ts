import * as t from '@babel/types';
import {entryProperty, parseCase} from '../../../case/parse.js';
import type {Case} from '../../../case/types.js';
import {isMember} from '../../../syntax/names.js';
import {bindingOf, isWritten, scopesOf} from '../../../syntax/scope.js';
import {closest, endOf, functionAround, keyOf, nodesOf, parentOf, startOf} from '../../../syntax/tree.js';

/**
 * The statements of a module that its entry point's function leads to, without the entry point and the props. A
 * component that nothing renders is left out: how it is printed can never show.
 */
export function liveCodeOf(testCase: Case): Case {
  const file = parseCase(testCase);
  scopesOf(file);
  const fn = entryProperty(file, 'fn')?.value;
  const {body} = file.program;
  if (!fn || !body[0] || !t.isIdentifier(fn)) return testCase;
  const live = new Set([...body.filter(node => t.isImportDeclaration(node)), ...statementsBehind(fn, body)]);
  for (const statement of live) {
    for (const node of nodesOf(statement)) for (const other of statementsBehind(node, body)) live.add(other);
  }
  const texts = body.filter(node => live.has(node)).map(node => testCase.source.slice(startOf(node), endOf(node)));
  return {...testCase, source: `${testCase.source.slice(0, startOf(body[0]))}${texts.join('\n')}\n`};
}

/** For a name of the module: the statements that declare it or, as the module loads, assign to it or to its properties. */
function statementsBehind(name: t.Node, body: readonly t.Node[]): t.Node[] {
  const binding = bindingOf(name);
  if (!binding || binding.owner) return [];
  // The body of an overloaded function counts as a mention of its first signature.
  const declares = (use: t.Node): boolean => keyOf(use) === 'id';
  const setsUp = (use: t.Node): boolean =>
    !functionAround(use) && (isWritten(use) || (isMember(parentOf(use)) && isWritten(parentOf(use) as t.Node)));
  const places = [binding.identifier, ...binding.references.filter(use => declares(use) || setsUp(use))];
  return places.flatMap(place => closest(place, node => body.includes(node)) ?? []);
}
