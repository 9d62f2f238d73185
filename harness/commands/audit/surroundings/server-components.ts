import path from 'node:path';
import * as t from '@babel/types';
import {isJsx} from '../../../syntax/names.js';
import {nodesOf} from '../../../syntax/tree.js';
import type {AppCode} from '../app-code/index.js';
import {type Definition, mayBeComponent, type Module, valueOf} from '../app-code/module.js';

const SERVER_ONLY = /^(?:server-only|next\/headers|next-intl\/server|@clerk\/\w+\/server)$/;

/** Why a component can run only on a server. Undefined when it can run in a browser. */
export function whyOnServer(component: Definition, code: AppCode): string | undefined {
  const isShared = ({module}: Definition): boolean => !module.has('use client') && !module.has('use server');
  if (!isShared(component)) return undefined;
  const {definitions} = code.reachOf([component], isShared);
  const waiting = [...definitions].find(one => isAsyncComponent(one, one === component));
  if (waiting === component) return 'it is an async Server Component';
  if (!code.app.isNext) return undefined;
  if (waiting) return `it is a Server Component: it renders the async ${waiting.name}`;
  const specifier = serverImportOf(component.module);
  return specifier && `it is a Server Component: it imports ${specifier}`;
}

/**
 * Whether Next.js only ever renders it on a server: the `app` folder uses it, and no client module does. Most such
 * components run in a page as well, so this is asked only of one that did not.
 */
export function isOnlyUsedOnServer(component: Definition, code: AppCode): boolean {
  if (!code.app.isNext) return false;
  const users = new Set([component]);
  for (const user of users) {
    if (user.module.has('use client')) return false;
    for (const next of code.usersOf(user)) if (!code.isForTests(next.module.file)) users.add(next);
  }
  const folders = [...users].map(({module}) => path.relative(code.app.root, module.file).split(path.sep));
  const tops = folders.map(([first, second]) => (first === 'src' ? second : first));
  return tops.includes('app') && !tops.includes('pages');
}

function isAsyncComponent(definition: Definition, isKnownComponent: boolean): boolean {
  const value = valueOf(definition);
  return (
    t.isFunction(value) &&
    !!value.async &&
    (isKnownComponent || (mayBeComponent(definition) && nodesOf(value).some(isJsx)))
  );
}

function serverImportOf({tree}: Module): string | undefined {
  const imports = tree.program.body.filter(statement => t.isImportDeclaration(statement));
  return imports.map(({source}) => source.value).find(specifier => SERVER_ONLY.test(specifier));
}
