import {appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {afterAll} from 'vitest';
import type {ReactSubject} from '../../../subjects/types.js';
import {subjects} from './cases.js';

const UNUSED = /profiling|\.bun\.|\.edge\.|test-utils/;

const SERVER = `
const {renderToPipeableStream} = exports;
exports.renderToPipeableStream = (element, options) => {
  const fault = require('react').fault ?? {};
  const stream = renderToPipeableStream(element, {...options, ...fault.options?.(options)});
  const write = (to, chunk) => to.write(fault.html ? fault.html(Buffer.from(chunk).toString()) : chunk);
  const wrap = to => ({write: chunk => write(to, chunk), end: () => to.end(), destroy: () => to.destroy(), on: (...args) => to.on(...args), ...fault.destination?.(to)});
  return {...stream, pipe: to => stream.pipe(wrap(to))};
};`;
const CLIENT = `
const real = module.exports;
module.exports = {...real, hydrateRoot: (...args) => (require('react').fault?.hydrate ?? real.hydrateRoot)(...args, real)};`;

/** Functions of the production client that do nothing while `React.fault.skips` names them. */
const SKIPPABLE = [
  'hideOrUnhideDehydratedBoundary',
  'hideOrUnhideNearestPortals',
  'propagateContextChanges',
  'retryIfBlockedOn',
  'attachPingListener',
];

/**
 * A copy of the installed react-dom, for one test file, that breaks as a case tells it to. `React.fault` may hold
 * `html(text)`, `options(options)`, `destination(real)`, `hydrate(container, element, options, real)` and `skips`.
 */
export function canaryReact(): ReactSubject {
  const real = subjects.react;
  const folder = mkdtempSync(path.join(tmpdir(), 'lockstep-canary-'));
  afterAll(() => rmSync(folder, {recursive: true, force: true}));
  const reactDomDirectory = path.join(folder, 'node_modules/react-dom');
  cpSync(real.reactDomDirectory, reactDomDirectory, {
    recursive: true,
    dereference: true,
    filter: file => !UNUSED.test(path.basename(file)),
  });
  const scheduler = createRequire(path.join(real.reactDomDirectory, 'index.js')).resolve('scheduler/package.json');
  symlinkSync(path.dirname(scheduler), path.join(folder, 'node_modules/scheduler'), 'junction');
  appendFileSync(path.join(reactDomDirectory, 'server.node.js'), SERVER);
  appendFileSync(path.join(reactDomDirectory, 'client.js'), CLIENT);
  const client = path.join(reactDomDirectory, 'cjs/react-dom-client.production.js');
  const start = new RegExp(`^function (${SKIPPABLE.join('|')})\\([^)]*\\) \\{`, 'gm');
  writeFileSync(client, readFileSync(client, 'utf8').replace(start, '$& if (React.fault?.skips === "$1") return;'));
  return {...real, reactDomDirectory, spec: folder};
}
