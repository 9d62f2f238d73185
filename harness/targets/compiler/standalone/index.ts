import {readPragmas} from '../../../case/pragmas.js';
import type {Standalone} from '../../../standalone/types.js';
import {loadBackend} from '../../../subjects/backends/index.js';
import type {Backend} from '../../../subjects/backends/types.js';
import {compilerLabel, PACKAGES} from '../../../subjects/resolve.js';
import {optionsFor} from '../options.js';

const FOLDER = 'harness/targets/compiler/standalone';
/** These fail before any code runs, so their scripts need no page. */
const COMPILE_CHECKS = ['determinism', 'bailout', 'crash'];
/** `using`, which the script lowers on a Node that lacks them. */
const NEW_SYNTAX = /\busing\s+[\w$]+\s*(?:[=:]|of\b)/;

/** For a target whose cases are compiled. `entry` is the module that runs both sides. */
export function compiledStandalone(entry: string): Standalone {
  return async ({check, file}, testCase, settings) => {
    const {compiler} = settings.subjects;
    const pragmas = readPragmas(testCase);
    // Only a pragma needs the compiler, which we otherwise keep out of this process.
    const backend = Object.keys(pragmas.fixture).length > 0 ? await loadBackend(compiler) : undefined;
    const {options} = optionsFor(testCase, pragmas, settings, backend as Backend);
    const isPublished = compiler.spec === compilerLabel(compiler);
    const packages = [
      isPublished ? `${PACKAGES[compiler.name]}@${compiler.version}` : compiler.directory,
      '@babel/parser@7',
    ];
    const isBabel = compiler.name === 'babel';
    if (isBabel) packages.push('@babel/core@7', '@babel/plugin-transform-react-jsx@7');
    if (isBabel && /\.tsx?$/.test(file)) packages.push('@babel/plugin-transform-typescript@7');
    if (NEW_SYNTAX.test(testCase.source)) packages.push('esbuild');
    if (['17', '18'].includes(String(options['target']))) packages.push('react-compiler-runtime@1');
    return {
      entry: COMPILE_CHECKS.includes(check) ? `${FOLDER}/compile.js` : entry,
      replacements: isBabel
        ? undefined
        : {[`${FOLDER}/toolchains/babel.js`]: `export {transform} from './${compiler.name}.js';`},
      packages,
      bug: {compilerOptions: options},
    };
  };
}

export const standalone = compiledStandalone(`${FOLDER}/reproduce.js`);
