import {ownCompiler, resolveCompiler} from './resolve-compiler.js';
import {ownReact, resolveReact} from './resolve-react.js';
import type {Subjects} from './types.js';

export {PACKAGES} from './compilers.js';
export {compilerLabel, otherCompilers, resolveCompiler} from './resolve-compiler.js';
export {resolveReact} from './resolve-react.js';
export {exactVersion, isPublished, isVersionSpec} from './specs.js';

export async function resolveSubjects(specs: {compiler?: string; react?: string; app?: string}): Promise<Subjects> {
  const [compiler, react] = await Promise.all([resolveCompiler(specs.compiler), resolveReact(specs.react, specs.app)]);
  return {compiler, react};
}

/** The copies that are installed with this package. */
export function ownSubjects(): Partial<Subjects> {
  return {compiler: ownCompiler(), react: ownReact()};
}
