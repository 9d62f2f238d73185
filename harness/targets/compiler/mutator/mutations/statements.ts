// These change when statements run, and how often.
import * as t from '@babel/types';
import {insertAt} from '../../../../shrink/edits.js';
import {siblingsOf} from '../../../../syntax/edit.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {endOf, parentOf, startOf} from '../../../../syntax/tree.js';
import type {Mutation} from '../workpiece.js';

const BLOCKS: ((body: string, name: string, condition: () => string) => string)[] = [
  (body, _, condition) => `if (${condition()}) {\n${body}\n}`,
  (body, _, condition) => `if (${condition()}) {} else {\n${body}\n}`,
  (body, _, condition) => `switch (${condition()}) {\ncase false: break;\ndefault: {\n${body}\n}\n}`,
  (body, name, condition) => `${name}: {\nif (${condition()}) break ${name};\n${body}\n}`,
  (body, name) => `for (const ${name} of [0, 1]) {\n${body}\n}`,
  (body, name) => `for (const ${name} in {a: 0}) {\n${body}\n}`,
  (body, name) => `for (let ${name} = 0; ${name} < 2; ${name}++) {\n${body}\n}`,
  (body, name) => `let ${name} = 0;\nwhile (${name}++ < 2) {\n${body}\n}`,
  (body, name) => `let ${name} = 0;\ndo {\n${name} += 1;\n${body}\n} while (${name} < 2);`,
  body => `try {\n${body}\n} catch (error) {}`,
  body => `(() => {\n${body}\n})();`,
  body => `[0].forEach(() => {\n${body}\n});`,
  (body, name) => `const ${name} = () => {\n${body}\n};\n${name}();`,
  (body, name) => `${name}();\nfunction ${name}() {\n${body}\n}`,
];

function isMovable(node: t.Node): boolean {
  return !t.isDeclaration(node);
}

export const intoBlock: Mutation = piece => {
  const statement = piece.pickStatement(isMovable);
  const text = piece.pick(BLOCKS)(piece.draft.text(statement), piece.freshName('step'), () =>
    piece.condition(statement),
  );
  return [piece.draft.replace(statement, `;${text}`.replace(/^;(?=\w)/, ''))];
};

/** A statement goes to another place of its block, or is run there once more. */
export const moveStatement: Mutation = piece => {
  const statement = piece.pickStatement();
  const before = piece.pick(siblingsOf(statement).filter(other => other !== statement));
  const copy = insertAt(startOf(before), `${piece.draft.text(statement)}\n`);
  return isMovable(statement) && piece.choices.chance(0.4) ? [copy] : [copy, piece.draft.remove(statement)];
};

export const dropStatement: Mutation = piece => [piece.draft.remove(piece.pickStatement(isMovable))];

export const returnEarly: Mutation = piece => {
  const statement = piece.pickStatement();
  return [insertAt(endOf(statement), `\nif (${piece.condition(statement)}) return null;`)];
};

/** A variable gets a second value on some renders. */
export const reassign: Mutation = piece => {
  const {draft} = piece;
  const declarator = piece.pickNode(node => t.isVariableDeclarator(node) && t.isIdentifier(node.id) && !!node.init);
  const {id, init} = declarator as t.VariableDeclarator & {id: t.Identifier; init: t.Expression};
  const declaration = parentOf(declarator) as t.VariableDeclaration;
  const before = piece.pick(siblingsOf(declaration).filter(other => startOf(other) > startOf(declaration)));
  const value = piece.pick([draft.operand(init), piece.pick(piece.variablesAt(before)).name]);
  const keyword = {start: startOf(declaration), end: startOf(declaration) + declaration.kind.length, text: 'let'};
  return [keyword, insertAt(startOf(before), `if (${piece.condition(before)}) ${id.name} = ${value};\n`)];
};

/** A local object or array is changed further down. */
export const changeObject: Mutation = piece => {
  const before = piece.pickNode(node => t.isStatement(node) && siblingsOf(node).length > 0);
  const {name, identifier} = piece.pick(
    piece.variablesAt(before).filter(({kind}) => kind === 'const' || kind === 'let'),
  );
  const declaration = bindingOf(identifier)?.declaration;
  const init = t.isVariableDeclarator(declaration) ? declaration.init : undefined;
  const value = piece.input(before);
  const [push, assign] = [`${name}.push(${value});`, `${name}.extra = ${value};`];
  const text = t.isArrayExpression(init) ? push : t.isObjectExpression(init) ? assign : piece.pick([push, assign]);
  return [insertAt(startOf(before), `${text}\n`)];
};
