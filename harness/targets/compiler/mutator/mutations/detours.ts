// These keep a value as it is, and lead it through more constructs on its way.
import * as t from '@babel/types';
import {isInList} from '../../../../shrink/draft.js';
import {insertAt} from '../../../../shrink/edits.js';
import {hookName} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {closest, contains, functionAround, nodesOf, parentOf, startOf} from '../../../../syntax/tree.js';
import type {Mutation} from '../workpiece.js';

/** `condition` is called only by the forms that need one, since each call adds a prop. */
type Form = (value: string, condition: () => string) => string;

const EXPRESSIONS: Form[] = [
  value => `(() => ${value})()`,
  value => `(() => { try { return ${value}; } catch { return null; } })()`,
  value => `(value => value)(${value})`,
  value => `[${value}][0]`,
  value => `[...[${value}]].at(-1)`,
  value => `({held: ${value}}).held`,
  value => `({...{held: ${value}}})?.held`,
  value => `({get() { return ${value}; }}).get()`,
  value => `[0].map(() => ${value})[0]`,
  value => `new Map([[0, ${value}]]).get(0)`,
  value => `(null ?? ${value})`,
  (value, condition) => `(${condition()} ? ${value} : ${value})`,
  (value, condition) => `(${condition()} && null, ${value})`,
];

const DECLARATIONS: ((name: string, ...rest: Parameters<Form>) => string)[] = [
  (name, value) => `const ${name} = ${value};`,
  (name, value) => `let ${name};\n${name} = ${value};`,
  (name, value) => `const {held: ${name}} = {held: ${value}};`,
  (name, value) => `const [${name} = ${value}] = [];`,
  (name, value) => `let ${name} = null;\n[${name}] = [${value}];`,
  (name, value) => `let ${name} = null;\nfor (const item of [${value}]) ${name} = item;`,
  (name, value) => `let ${name} = null;\n[0].forEach(() => { ${name} = ${value}; });`,
  (name, value, condition) => `let ${name};\nif (${condition()}) ${name} = ${value};\nelse ${name} = ${value};`,
];

export const throughExpression: Mutation = piece => {
  const node = piece.pickValue(value => !t.isExpressionStatement(parentOf(value)));
  const text = piece.pick(EXPRESSIONS)(`(${piece.draft.text(node)})`, () => piece.condition(node));
  return [piece.draft.replace(node, text)];
};

/** The value is computed above its statement: into a variable, or by a function that is declared there. */
export const throughVariable: Mutation = piece => {
  const node = piece.pickValue(value => !t.isExpressionStatement(parentOf(value)));
  const statement = closest(node, outer => t.isStatement(outer) && isInList(outer)) as t.Node;
  const [name, value] = [piece.freshName('local'), `(${piece.draft.text(node)})`];
  const [declaration, use] = piece.choices.chance(0.3)
    ? [piece.pick([`const ${name} = () => ${value};`, `function ${name}() { return ${value}; }`]), `${name}()`]
    : [piece.pick(DECLARATIONS)(name, value, () => piece.condition(statement)), name];
  return [insertAt(startOf(statement), `${declaration}\n`), piece.draft.replace(node, use)];
};

/** A variable's value goes through `useMemo` or `useCallback`, with all its dependencies. */
export const throughMemo: Mutation = piece => {
  const {init} = piece.pickNode(
    node => t.isVariableDeclarator(node) && !!node.init && !nodesOf(node).some(hookName),
  ) as t.VariableDeclarator & {init: t.Expression};
  const isDependency = (node: t.Node): boolean => {
    const binding = bindingOf(node);
    return !!binding && binding.owner === functionAround(init) && !contains(init, binding.identifier);
  };
  const dependencies = new Set(nodesOf(init).flatMap(node => (isDependency(node) ? [bindingOf(node)?.name] : [])));
  const call = t.isFunction(init)
    ? `${piece.imported('useCallback')}(${piece.draft.text(init)}`
    : `${piece.imported('useMemo')}(() => (${piece.draft.text(init)})`;
  return [piece.draft.replace(init, `${call}, [${[...dependencies].join(', ')}])`)];
};
