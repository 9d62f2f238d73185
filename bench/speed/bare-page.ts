import {setImmediate as nextTask} from 'node:timers/promises';
import vm from 'node:vm';
import {JSDOM, VirtualConsole} from 'jsdom';
import type {Script} from '../../harness/execution/script.js';
import type {App} from '../../harness/targets/ssr/app/types.js';
import {MAX_CONTROLS} from '../../harness/targets/ssr/limits.js';

const MAX_TASKS = 500;
const compiled = new WeakMap<Script, vm.Script>();

/** The least that runs React in a page: modules, data that is ready, and a root. */
const START = `(function (code, build, isDocument, hydrates) {
  const process = {env: {NODE_ENV: build}};
  const loaded = {};
  const require = id => {
    if (!loaded[id]) {
      const {factory, imports} = lockstepLibrary[id];
      const module = (loaded[id] = {exports: {}});
      factory(module, module.exports, name => require(imports[name] ?? name), process);
    }
    return loaded[id].exports;
  };
  const module = {exports: {}};
  new Function('module', 'exports', 'require', code)(module, module.exports, require);
  const {fn, resources, options} = module.exports.SSR_ENTRYPOINT;
  const promises = {};
  const read = key => resources[key]?.reject ?? resources[key];
  const data = {read, promise: key => (promises[key] ??= Promise.resolve(read(key)))};
  const element = round => require('react').createElement(fn, {data: {...data, round}});
  const container = isDocument ? document : document.getElementById('root');
  const {createRoot, hydrateRoot} = require('react-dom/client');
  const root = hydrates ? hydrateRoot(container, element(0), {identifierPrefix: options?.identifierPrefix}) : createRoot(container);
  if (!hydrates) root.render(element(0));
  return {update: () => root.render(element(1)), unmount: () => root.unmount()};
})`;

/** Parses `html` in a new jsdom and hydrates it with a newly loaded React. Without `html`, renders on the client. */
export async function runBarePage(app: App, react: Script[], isDocument: boolean, html?: string): Promise<void> {
  const tasks: (() => void)[] = [];
  const post = (task: () => void): number => tasks.push(task);
  const page = new JSDOM(isDocument ? (html ?? '') : `<!DOCTYPE html><div id="root">${html ?? ''}</div>`, {
    runScripts: 'dangerously',
    virtualConsole: new VirtualConsole(),
    beforeParse: window =>
      Object.assign(window, {
        setImmediate: post,
        setTimeout: post,
        requestAnimationFrame: post,
        matchMedia: () => ({}),
      }),
  });
  await runAll(tasks);
  for (const script of react) {
    // Compiled once, as ours are: the baseline is charged for evaluating React, not for parsing it.
    if (!compiled.has(script)) compiled.set(script, new vm.Script(script.text));
    compiled.get(script)?.runInContext(page.getInternalVMContext());
  }
  const start = page.window.eval(START) as unknown as (...args: unknown[]) => Record<'update' | 'unmount', () => void>;
  const root = start(app.graph.modules[app.graph.entry]?.code, app.build, isDocument, html !== undefined);
  await runAll(tasks);
  page.serialize();
  // As the oracle does: every button is clicked twice over, then the root is updated, and unmounted.
  for (let pass = 0; pass < 2; pass++) {
    for (const button of [...page.window.document.querySelectorAll('button')].slice(0, MAX_CONTROLS)) {
      button.click();
      await runAll(tasks);
    }
  }
  for (const step of [root.update, root.unmount]) {
    post(step);
    await runAll(tasks);
    page.serialize();
  }
  page.window.close();
}

async function runAll(tasks: (() => void)[]): Promise<void> {
  for (let count = 0; count < MAX_TASKS; count++) {
    await nextTask();
    const task = tasks.shift();
    if (!task) return;
    try {
      task();
    } catch {
      // The baseline judges nothing.
    }
  }
}
