import {readPragmas} from '../../../case/pragmas.js';
import type {Standalone} from '../../../standalone/types.js';
import {loadBackend} from '../../../subjects/backends/index.js';
import type {Backend} from '../../../subjects/backends/types.js';
import {manifestOf} from '../../../subjects/packages.js';
import {isPublished, PACKAGES} from '../../../subjects/resolve.js';
import type {CompilerSubject} from '../../../subjects/types.js';
import {optionsFor} from '../options.js';
import {omissionsFor} from './omissions.js';

const FOLDER = 'harness/targets/compiler/standalone';
/** These fail before any code runs, so their scripts need no page. */
const COMPILE_CHECKS = ['determinism', 'bailout', 'crash'];
/** `using`, which the script lowers on a Node that lacks them. */
const NEW_SYNTAX = /\busing\s+[\w$]+\s*(?:[=:]|of\b)/;

/** The script asks for the usual package, so a port of another name is installed under that one. */
function packageOf(compiler: CompilerSubject): string {
  const {name, version, directory} = compiler;
  if (isPublished(compiler)) return `${PACKAGES[name]}@${version}`;
  return manifestOf(directory).name === PACKAGES[name] ? directory : `${PACKAGES[name]}@file:${directory}`;
}

/** For a target whose cases are compiled. `entry` is the module that runs both sides. */
export function compiledStandalone(entry: string): Standalone {
  return async ({check, file}, testCase, settings, difference) => {
    const {compiler} = settings.subjects;
    const pragmas = readPragmas(testCase);
    // Only a pragma or an option needs the compiler, which we otherwise keep out of this process.
    const hasOptions = Object.keys(pragmas.fixture).length > 0 || settings.compilerOptions !== undefined;
    const backend = hasOptions ? await loadBackend(compiler) : undefined;
    const {options} = optionsFor(testCase, pragmas, settings, backend as Backend);
    const packages = [packageOf(compiler), '@babel/parser@7'];
    const babel = compiler.babelCore?.version.split('.', 1)[0] ?? '7';
    const isBabel = compiler.name === 'babel';
    if (isBabel) packages.push(`@babel/core@${babel}`, `@babel/plugin-transform-react-jsx@${babel}`);
    if (isBabel && /\.tsx?$/.test(file)) packages.push(`@babel/plugin-transform-typescript@${babel}`);
    if (NEW_SYNTAX.test(testCase.source)) packages.push('esbuild');
    if (['17', '18'].includes(String(options['target']))) packages.push('react-compiler-runtime@1');
    return {
      entry: COMPILE_CHECKS.includes(check) ? `${FOLDER}/compile.js` : entry,
      replacements: isBabel
        ? undefined
        : {[`${FOLDER}/toolchains/babel.js`]: `export {transform} from './${compiler.name}.js';`},
      omissions: omissionsFor(difference),
      packages,
      bug: {compilerOptions: options},
    };
  };
}

export const standalone = compiledStandalone(`${FOLDER}/reproduce.js`);
