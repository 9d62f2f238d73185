import {inspect} from 'node:util';
import type {File} from '@babel/types';
import {shellQuote} from '../../reports/text.js';
import {dialectOf} from '../case/dialect.js';
import {readHeader} from '../case/header.js';
import {entryProperty, findEntryPoint, parseCase} from '../case/parse.js';
import {readPragmas} from '../case/pragmas.js';
import {readSchedule} from '../case/schedule.js';
import type {Case, Difference} from '../case/types.js';
import {isPublished, PACKAGES} from '../subjects/resolve.js';
import {TARGETS, testsCompiler} from '../targets/index.js';
import type {CheckSettings} from '../targets/types.js';
import {inline} from './inline.js';
import {SHARED_OMISSIONS} from './omissions.js';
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

function printBug({source, ...rest}: Bug): string {
  const template = source
    .replace(/[\\`]|\$(?=\{)/g, '\\$&')
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}]/gu, character => `\\u{${character.charCodeAt(0).toString(16)}}`);
  const fields = inspect(rest, {depth: null, maxArrayLength: null, maxStringLength: null, breakLength: 110});
  return `const caseSource = \`${template}\`;\n\nconst caseSettings = ${fields};`;
}

/** A script that shows a difference without this package. Undefined for a case that cannot do without it. */
export async function standaloneScript(
  testCase: Case,
  difference: Difference,
  settings: CheckSettings,
): Promise<StandaloneScript | undefined> {
  const partsFor = await TARGETS[testCase.target].loadStandalone?.();
  const file = parseCase(testCase);
  const dialect = dialectOf(testCase.path, testCase.source);
  const {react, compiler} = settings.subjects;
  // No one else can install an adapter module or a local build of Bun.
  const isPrivate = compiler.isAdapter || (compiler.name === 'bun' && !isPublished(compiler));
  if (isPrivate && testsCompiler(testCase.target)) return undefined;
  if (!partsFor || dialect === 'flow' || !standsAlone(file, settings)) return undefined;
  const pragmas = readPragmas(testCase);
  const entry = findEntryPoint(file);
  const schedule = entry && !TARGETS[testCase.target].hasOwnSteps ? readSchedule(testCase.path, entry) : undefined;
  const bug: Bug = {
    check: difference.check,
    message: difference.message,
    symptom: difference.symptom,
    file: `case.${dialect}`,
    source: testCase.source,
    build: pragmas.build ?? 'development',
    strict: pragmas.strict ?? false,
    ...(schedule && {schedule}),
  };
  const parts = await partsFor(bug, testCase, settings, difference);
  const packages = [
    ...(react.spec === react.version
      ? [`react@${react.version}`, `react-dom@${react.version}`]
      : [react.reactDirectory, react.reactDomDirectory]),
    'jsdom@29',
    'diff@9',
    ...(parts.packages ?? []),
  ];
  const subjects = ['react-dom', ...(testsCompiler(testCase.target) ? [PACKAGES[compiler.name]] : [])];
  const finding = [
    `check:${bug.check}`,
    ...(schedule ?? []).map(({kind}) => `step:${kind}`),
    readHeader(bug.source).body,
  ].join('\n');
  const {imports, body, names} = await inline({
    roots: [
      [parts.entry, 'reproduce'],
      ['harness/standalone/script/verdict.js', 'conclude'],
    ],
    replacements: {...parts.replacements},
    omissions: [...SHARED_OMISSIONS, ...(parts.omissions ?? [])].filter(({unless}) => !unless?.test(finding)),
  });
  const [reproduce, conclude] = names;
  const text = `// Shows one bug, found by react-lockstep. It exits 1 when the bug shows, and 0 when it does not.
//   npm install ${packages.map(shellQuote).join(' ')}
//   node repro.mjs

${printBug({...bug, ...parts.bug})}

// Below is the fuzzer's own check, cut down to what this case needs. The first sections say what is compared. The later
// ones give React a window and a clock that runs only on demand, and are the same for most bugs.

${imports}

${body}

await ${conclude}(${inspect(subjects)}, () => ${reproduce}({source: caseSource, ...caseSettings}));
`;
  return {text, packages};
}
