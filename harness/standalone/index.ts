import path from 'node:path';
import {inspect} from 'node:util';
import type {File} from '@babel/types';
import {shellQuote} from '../../reports/text.js';
import {entryProperty, findEntryPoint, parseCase} from '../case/parse.js';
import {readPragmas} from '../case/pragmas.js';
import {readSchedule} from '../case/schedule.js';
import type {Case, Difference, Pragmas} from '../case/types.js';
import {optionsFor} from '../targets/compiler/options.js';
import {lower} from '../execution/modules/graph.js';
import {loadBackend} from '../subjects/backends/index.js';
import type {Backend, CompilerOptions} from '../subjects/backends/types.js';
import {compilerLabel, PACKAGES} from '../subjects/resolve.js';
import {TARGETS, testsCompiler} from '../targets/index.js';
import type {CheckSettings} from '../targets/types.js';
import {inlineModules} from './inline.js';
import type {Bug} from './script/types.js';

export interface StandaloneScript {
  text: string;
  /** What to install for it, as `name@version`, or the folder of a local build. */
  packages: string[];
}

/** A case that brings its own modules or events needs the harness. */
function standsAlone(file: File, {wrapper}: CheckSettings): boolean {
  const imports = file.program.body.flatMap(statement =>
    'source' in statement && statement.source ? [statement.source.value] : [],
  );
  return (
    !wrapper &&
    !entryProperty(file, 'events') &&
    !entryProperty(file, 'wrapper') &&
    imports.every(name => /^react(-dom)?($|\/)/.test(name))
  );
}

async function compilerOptionsOf(testCase: Case, pragmas: Pragmas, settings: CheckSettings): Promise<CompilerOptions> {
  // Only a pragma needs the compiler, which we otherwise keep out of this process.
  const backend = Object.keys(pragmas.fixture).length > 0 ? await loadBackend(settings.subjects.compiler) : undefined;
  return optionsFor(testCase, pragmas, settings, backend as Backend).options;
}

function packagesFor({file, compilerOptions}: Bug, {subjects: {compiler, react}}: CheckSettings): string[] {
  const packages = [
    ...(react.spec === react.version
      ? [`react@${react.version}`, `react-dom@${react.version}`]
      : [react.reactDirectory, react.reactDomDirectory]),
    'jsdom@29',
  ];
  if (!compilerOptions) return packages;
  packages.push(
    compiler.spec === compilerLabel(compiler) ? `${PACKAGES[compiler.name]}@${compiler.version}` : compiler.directory,
  );
  if (compiler.name === 'babel') packages.push('@babel/core@7', '@babel/plugin-transform-react-jsx@7');
  if (compiler.name === 'babel' && /\.tsx?$/.test(file)) packages.push('@babel/plugin-transform-typescript@7');
  if (['17', '18'].includes(String(compilerOptions['target']))) packages.push('react-compiler-runtime@1');
  return packages;
}

function printBug({source, ...rest}: Bug): string {
  const template = source
    .replace(/[\\`]|\$(?=\{)/g, '\\$&')
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}]/gu, character => `\\u{${character.charCodeAt(0).toString(16)}}`);
  const fields = inspect(rest, {depth: null, maxArrayLength: null, maxStringLength: null, breakLength: 110});
  return `const source = \`${template}\`;\n\nconst settings = ${fields};`;
}

/** A script that shows a difference without this package. Undefined for a case that cannot do without it. */
export async function standaloneScript(
  testCase: Case,
  difference: Difference,
  settings: CheckSettings,
): Promise<StandaloneScript | undefined> {
  const partsFor = await TARGETS[testCase.target].loadStandalone?.();
  const file = parseCase(testCase);
  if (!partsFor || !standsAlone(file, settings)) return undefined;
  const pragmas = readPragmas(testCase);
  const entry = findEntryPoint(file);
  const compiles = testsCompiler(testCase.target);
  const schedule = entry && entryProperty(file, 'schedule') && readSchedule(testCase.path, entry);
  const bug: Bug = {
    check: difference.check,
    message: difference.message,
    file: `case${path.extname(testCase.path)}`,
    source: compiles ? testCase.source : await lower(testCase.source, testCase.path),
    build: pragmas.build ?? 'development',
    strict: pragmas.strict ?? false,
    ...(compiles && {compilerOptions: await compilerOptionsOf(testCase, pragmas, settings)}),
    ...(schedule && {schedule}),
  };
  const packages = packagesFor(bug, settings);
  const {files, argument} = partsFor(bug, settings);
  const {imports, body} = inlineModules(files);
  const text = `// Shows one bug, found by react-lockstep. It exits 1 when the bug shows, and 0 when it does not.
//   npm install ${packages.map(shellQuote).join(' ')}
//   node repro.mjs
${imports}
${printBug(bug)}

// All below is the same for every bug of this kind.

${body}
printVersions(${inspect(['react-dom', ...(compiles ? [PACKAGES[settings.subjects.compiler.name]] : [])])});
await reproduce({source, ...settings}, ${argument});
`;
  return {text, packages};
}
