import {cpSync, readFileSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {afterAll} from 'vitest';
import {PACKAGE_ROOT} from '../../../case/package-root.js';
import {folderWith} from '../../../case/testing/folder.js';
import type {Case, CheckResult} from '../../../case/types.js';
import {Pool} from '../../../execution/processes/pool.js';
import {withFlight} from '../../../subjects/flight.js';
import {resolveSubjects} from '../../../subjects/resolve.js';
import type {ReactSubject} from '../../../subjects/types.js';

export const subjects = await resolveSubjects({});
const real = (await withFlight(subjects.react)) as ReactSubject;

// In a child, since a case may leave a rejection unhandled, which the test runner would take for its own.
const pool = new Pool(1);
afterAll(() => pool.close());

const PRELUDE = `import {Suspense, use, useActionState, useId, useState} from 'react';
import {preinit} from 'react-dom';
function Show({children}) {'use client'; return <div>{children}</div>;}
function Call({action, args}) {'use client'; return <button onClick={() => action(...args)} />;}
async function echo(...given) {'use server'; return given;}
async function Later({data, children}) {await data.promise('a'); return children;}`;

export interface TreeOptions {
  code?: string;
  /** Statements of `App`. */
  before?: string;
  entry?: string;
  schedule?: string[];
  build?: string;
}

export function tree(jsx: string, options: TreeOptions = {}): Case {
  const {code = '', before = '', entry = '', schedule = [], build = 'production'} = options;
  const source = `// @build ${build}\n${PRELUDE}\n${code}\nfunction App({data}) {${before}\nreturn ${jsx};}
export const RSC_ENTRYPOINT = {fn: App, resources: {a: 'A'}, ${entry} schedule: ${JSON.stringify([...schedule, 'render node'])}};`;
  return {path: path.join(PACKAGE_ROOT, 'unsaved.jsx'), source, target: 'rsc'};
}

export function check(testCase: Case, {react = real, only = undefined, chrome = undefined} = {}): Promise<CheckResult> {
  return pool.check({testCase, only, settings: {subjects: {...subjects, react}, chrome}});
}

/** `check: symptom` for each difference, or the verdict and its reason when there is none. */
export async function outcome(...args: Parameters<typeof check>): Promise<string> {
  const {verdict, reason, differences} = await check(...args);
  if (verdict !== 'differs') return reason === undefined ? verdict : `${verdict}: ${reason}`;
  return differences.map(({check: name, symptom}) => `${name}: ${symptom}`).join('; ');
}

/** The real React with one text replaced in one build of Flight, such as `server.node.production`. */
export function brokenFlight(build: string, text: string | RegExp, replacement: string): ReactSubject {
  const flightDirectory = folderWith();
  cpSync(real.flightDirectory as string, flightDirectory, {
    recursive: true,
    filter: file => !/plugin|esm/.test(path.basename(file)),
  });
  const file = path.join(flightDirectory, `cjs/react-server-dom-webpack-${build}.js`);
  const code = readFileSync(file, 'utf8');
  const broken = code.replace(text, () => replacement);
  if (broken === code) throw new Error(`${text} is not in ${build}`);
  writeFileSync(file, broken);
  return {...real, flightDirectory};
}
