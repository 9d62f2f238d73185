import {createRequire} from 'node:module';
import {inspect} from 'node:util';
import {transformSync} from 'esbuild';
import {JSDOM} from 'jsdom';
import type {GeneratedCase} from '../../../harness/targets/types.js';
import {deepFreeze, freezing, freezingProps} from './freezing.js';

// React DOM looks for a window as it loads.
const {window} = new JSDOM();
Object.assign(globalThis, {window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true});
if (!('navigator' in globalThis)) Object.assign(globalThis, {navigator: window.navigator});
const require = createRequire(import.meta.url);
const React: typeof import('react') = require('react');
const {createRoot}: typeof import('react-dom/client') = require('react-dom/client');

const runtime = require('react/jsx-runtime');

const MODULES: Record<string, object> = {
  react: freezing(React, name => /^use(?!Ref$|ImperativeHandle$)/.test(name)),
  'react/jsx-runtime': {...runtime, jsx: freezingProps(runtime.jsx), jsxs: freezingProps(runtime.jsxs)},
};
const MAX_CLICKS = 3;

interface Entry {
  fn: React.FunctionComponent<object>;
  sequentialRenders: object[];
}

function load({source, extension}: Omit<GeneratedCase, 'constructs'>, logs: string[]): Entry {
  const {code} = transformSync(source, {
    loader: extension === '.tsx' ? 'tsx' : 'jsx',
    format: 'cjs',
    jsx: 'automatic',
    target: 'es2023',
  });
  const module = {exports: {} as {FIXTURE_ENTRYPOINT: Entry}};
  new Function('module', 'require', 'console', `'use strict';${code}`)(module, (name: string) => MODULES[name], {
    log: (...values: unknown[]) => logs.push(inspect(values)),
  });
  return module.exports.FIXTURE_ENTRYPOINT;
}

/**
 * Renders and clicks a program with no compiler and none of the harness. Props, and whatever reaches JSX or a hook, are
 * frozen, so a program that changes one throws. Gives the page after each step, and what was logged and thrown.
 */
export async function runFrozen(
  program: Omit<GeneratedCase, 'constructs'>,
  strict: boolean,
  maxRenders = Infinity,
): Promise<{pages: string[]; logs: string[]; errors: string[]}> {
  const [pages, logs, errors]: [string[], string[], string[]] = [[], [], []];
  const {fn, sequentialRenders} = load(program, logs);
  const container = window.document.createElement('div');
  const root = createRoot(container);
  const step = async (action: () => void): Promise<void> => {
    try {
      await React.act(async () => action());
    } catch (error) {
      errors.push(String(error));
    }
    pages.push(container.innerHTML.replace(/ aria-describedby="[^"]*"/g, ''));
  };
  const onError = (event: ErrorEvent): void => {
    event.preventDefault();
    errors.push(event.message);
  };
  window.addEventListener('error', onError);
  const Main = fn.name?.startsWith('use') ? (props: object) => JSON.stringify(deepFreeze(fn(props))) : fn;
  for (const props of sequentialRenders.slice(0, maxRenders)) {
    const element = React.createElement(Main, deepFreeze(props));
    await step(() => root.render(strict ? React.createElement(React.StrictMode, null, element) : element));
    for (const button of [...container.querySelectorAll('button')].slice(0, MAX_CLICKS))
      await step(() => button.click());
  }
  await step(() => root.unmount());
  window.removeEventListener('error', onError);
  return {pages, logs, errors};
}
