import * as t from '@babel/types';
import {parseCase} from '../../case/parse.js';
import {namesIn} from '../../syntax/scope.js';
import {returnedBy} from '../../syntax/tree.js';

/** Under `useActionState` an action gets the last state and the form, and its result must be a state again. */
const ACTION = `(name, returns) => async (...args) => {
  console.log(name, ...args);
  return args.length > 1 && args.at(-1) instanceof FormData ? args.at(-2) : returns ? {} : undefined;
}`;

/** CommonJS for a module that starts with "use server": each export logs its call, which is compared. */
export function serverActionsModule(source: string, file: string): string | undefined {
  if (!source.includes('use server')) return undefined;
  const {directives, body} = parseCase({path: file, source}).program;
  if (!directives.some(({value}) => value.value === 'use server')) return undefined;
  const actions = body.flatMap(exportsOf).map(([name, value]) => {
    const returns = !t.isFunction(value) || returnedBy(value).length > 0;
    return `exports[${JSON.stringify(name)}] = action(${JSON.stringify(name)}, ${returns});`;
  });
  return `Object.defineProperty(exports, "__esModule", {value: true});const action = ${ACTION};${actions.join('')}`;
}

function exportsOf(statement: t.Statement): [name: string, value?: t.Node | null][] {
  if (t.isExportDefaultDeclaration(statement)) return [['default', statement.declaration]];
  if (!t.isExportNamedDeclaration(statement)) return [];
  const {declaration, specifiers} = statement;
  if (t.isFunctionDeclaration(declaration)) return [[declaration.id?.name ?? '', declaration]];
  if (t.isVariableDeclaration(declaration)) {
    return declaration.declarations.flatMap(({id, init}) =>
      namesIn(id).map(({name}): [string, typeof init] => [name, init]),
    );
  }
  return specifiers.map(({exported}) => [t.isIdentifier(exported) ? exported.name : exported.value]);
}
