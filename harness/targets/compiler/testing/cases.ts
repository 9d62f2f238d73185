import path from 'node:path';
import {PACKAGE_ROOT} from '../../../case/package-root.js';
import type {Case, CheckResult} from '../../../case/types.js';
import {resolveCompiler, resolveReact} from '../../../subjects/resolve.js';
import type {CompilerSubject} from '../../../subjects/types.js';
import type {CheckRequest, CheckSettings} from '../../types.js';
import {checkCompiler} from '../oracle.js';

export const react = await resolveReact();
export const oxc = await resolveCompiler('oxc');

/** A case whose `Component` is rendered with each of `renders`. */
export function fixture(code: string, renders = '{}', rest = ''): Case {
  const source = `${code}\nexport const FIXTURE_ENTRYPOINT = {fn: Component, sequentialRenders: [${renders}], ${rest}};`;
  return {path: path.join(PACKAGE_ROOT, 'unsaved.jsx'), source, target: 'compiler'};
}

export type Options = Partial<Omit<CheckSettings, 'subjects'>> &
  Pick<CheckRequest, 'only' | 'artifacts'> & {compiler?: CompilerSubject};

/** With oxc unless told otherwise, since it is the quickest. */
export function requestFor(testCase: Case, {compiler = oxc, only, artifacts, ...settings}: Options = {}): CheckRequest {
  return {testCase, only, artifacts, settings: {...settings, subjects: {compiler, react}}};
}

export function check(testCase: Case, options?: Options): Promise<CheckResult> {
  return checkCompiler(requestFor(testCase, options), () => {});
}
