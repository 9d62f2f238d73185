import path from 'node:path';
import {PACKAGE_ROOT} from '../../../case/package-root.js';
import type {Case, CheckResult} from '../../../case/types.js';
import {resolveSubjects} from '../../../subjects/resolve.js';
import type {ReactSubject} from '../../../subjects/types.js';
import type {CheckRequest} from '../../types.js';
import {checkSsr} from '../oracle.js';

export const subjects = await resolveSubjects({});

const PRELUDE = `import React, {Suspense} from 'react';
const Text = ({data, id}) => data.read(id);
const Wait = ({data, id, children}) => (data.read(id), children);
function Counter() {
  const [count, setCount] = React.useState(0);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}`;

export interface PageOptions {
  code?: string;
  resources?: string;
  options?: string;
  /** Null for a case without a schedule. */
  schedule?: string[] | null;
  build?: string;
}

/** A boundary whose content waits for resource `id`. */
export function late(content: string, id = 'a', fallback = '"wait"'): string {
  return `<Suspense fallback={${fallback}}><Wait data={data} id="${id}">${content}</Wait></Suspense>`;
}

export function page(
  jsx: string,
  {code = '', resources = "{a: 'A'}", options = '{}', schedule = [], build}: PageOptions = {},
): Case {
  const source = `${build ? `// @build ${build}\n` : ''}${PRELUDE}
${code}
const App = ({data}) => ${jsx};
export const SSR_ENTRYPOINT = {fn: App, resources: ${resources}, options: ${options}${schedule ? `, schedule: ${JSON.stringify(schedule)}` : ''}};`;
  return {path: path.join(PACKAGE_ROOT, 'unsaved.jsx'), source, target: 'ssr'};
}

export type CheckOptions = Pick<CheckRequest, 'only' | 'artifacts'> & {react?: ReactSubject; chrome?: string};

export function check(
  testCase: Case,
  {react = subjects.react, chrome, ...rest}: CheckOptions = {},
): Promise<CheckResult> {
  return checkSsr({testCase, settings: {subjects: {...subjects, react}, chrome}, ...rest}, () => {});
}

/** `check: symptom` for each difference, or the verdict and its reason when there is none. */
export async function outcome(testCase: Case, options?: CheckOptions): Promise<string[]> {
  const {verdict, reason, differences} = await check(testCase, options);
  if (verdict !== 'differs') return [reason === undefined ? verdict : `${verdict}: ${reason}`];
  return differences.map(({check: name, symptom}) => `${name}: ${symptom}`);
}
