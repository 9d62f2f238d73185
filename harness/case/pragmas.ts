import validRange from 'semver/ranges/valid.js';
import {InputError} from './errors.js';
import {readHeader, type RawPragma} from './header.js';
import type {Case, Expectation, Json, Pragmas, Recorded} from './types.js';

export const FORMAT_VERSION = 1;

export function noPragmas(): Pragmas {
  return {fixture: {}, fails: [], avoid: [], repair: []};
}

/** Each of our own pragmas stores its argument, or says what is wrong with it. */
const READERS: Record<string, (argument: string, pragmas: Pragmas) => string | void> = {
  lockstep(argument) {
    if (!/^[1-9]\d*$/.test(argument)) return 'it takes a format version, as in "@lockstep 1"';
    if (Number(argument) > FORMAT_VERSION) {
      return `this file has a newer format (${argument}) than this release reads (${FORMAT_VERSION}); upgrade react-lockstep`;
    }
  },
  node(argument, pragmas) {
    if (!isRange(argument)) return 'it takes a range of versions, as in "@node >=22"';
    pragmas.node = argument;
  },
  react(argument, pragmas) {
    if (!isRange(argument)) return 'it takes a range of versions, as in "@react >=19"';
    pragmas.react = argument;
  },
  build(argument, pragmas) {
    if (argument !== 'development' && argument !== 'production') return 'it takes "development" or "production"';
    pragmas.build = argument;
  },
  strict(argument, pragmas) {
    if (argument) return 'it takes no value';
    pragmas.strict = true;
  },
  recorded(argument, pragmas) {
    const value = parseJson(argument);
    if (!isRecorded(value)) return 'it takes a JSON object, as in @recorded {"compiler":"babel@1.0.0"}';
    pragmas.recorded = value;
  },
  fails(argument, pragmas) {
    const [, subject, range = '', checks = ''] =
      /^(babel|oxc|swc|rspack|bun|react|adapter:[\w.-]+) +([^()]+)\(([\w, -]+)\)$/.exec(argument) ?? [];
    if (!subject || !isRange(range.trim())) {
      return 'it takes a subject, a range and checks, as in "@fails babel >=1.0.0 (render)"';
    }
    pragmas.fails.push({subject: subject as Expectation['subject'], range: range.trim(), checks: words(checks)});
  },
  avoid: (argument, pragmas) => void pragmas.avoid.push(...words(argument)),
  repair: (argument, pragmas) => void pragmas.repair.push(...words(argument)),
  checks(argument, pragmas) {
    if (/^[1-9]\d*$/.test(argument)) pragmas.checks = Number(argument);
  },
  cause(argument, pragmas) {
    // A file of the first release may use the word in a comment of its own, and must still open.
    if (words(argument).length === 1 && !/^[:(]/.test(argument)) pragmas.cause = argument;
  },
  report: (argument, pragmas) => void (pragmas.report = argument),
};

export function readPragmas({path, source}: Pick<Case, 'path' | 'source'>): Pragmas {
  const pragmas = noPragmas();
  const raw = readHeader(source).pragmas;
  // The version decides how to read the rest, wherever it stands.
  for (const pragma of raw.toSorted((a, b) => Number(b.name === 'lockstep') - Number(a.name === 'lockstep'))) {
    const problem = Object.hasOwn(READERS, pragma.name)
      ? READERS[pragma.name]?.(pragma.argument.trim(), pragmas)
      : void (pragmas.fixture[pragma.name] = fixtureValue(pragma));
    if (problem && !pragma.inProse) throw new InputError(`${path}:${pragma.line}: @${pragma.name}: ${problem}`);
  }
  return pragmas;
}

function fixtureValue({argument}: RawPragma): Json {
  // Older fixtures write `@compilationMode(infer)`.
  const text = (/^:(.*)$/.exec(argument) ?? /^\((.*)\)$/.exec(argument))?.[1]?.trim();
  if (!text) return true;
  const [firstWord = ''] = text.split(/\s/, 1);
  const value = [text, firstWord].map(parseJson).find(parsed => parsed !== undefined);
  return value === undefined ? firstWord : value;
}

function parseJson(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isText = (value: unknown): boolean => typeof value === 'string';

const RECORDED_FIELDS: Record<keyof Recorded, (value: unknown) => boolean> = {
  compiler: isText,
  react: isText,
  baseline: isText,
  edit: isText,
  mode: value => value === 'infer' || value === 'all' || value === 'annotation',
  compilerOptions: isObject,
  aliases: value => isObject(value) && Object.values(value).every(isText),
  wrapper: isText,
  app: isText,
  bailouts: value => typeof value === 'boolean',
  build: value => value === 'development' || value === 'production',
  dom: value => value === 'jsdom' || value === 'chromium',
};

function isRecorded(value: unknown): value is Recorded {
  return isObject(value) && Object.entries(RECORDED_FIELDS).every(([key, fits]) => !(key in value) || fits(value[key]));
}

function isRange(text: string): boolean {
  return text !== '' && validRange(text) !== null;
}

function words(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

/** JSON that cannot end its comment line. */
function inlineJson(value: unknown): string {
  return JSON.stringify(value).replace(/[\u2028\u2029]|(?<=\*)\//g, character => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** `source` with these pragmas in place of its own. Its other comments stay. */
export function withPragmas(source: string, pragmas: Pragmas): string {
  const {comments, body} = readHeader(source);
  const fixture = Object.entries(pragmas.fixture).map(([name, value]) =>
    value === true ? `@${name}` : `@${name}:${inlineJson(value)}`,
  );
  const settings = [
    (pragmas.recorded || pragmas.fails.length > 0) && `@lockstep ${FORMAT_VERSION}`,
    pragmas.checks !== undefined && `@checks ${pragmas.checks}`,
    pragmas.node && `@node ${pragmas.node}`,
    pragmas.react && `@react ${pragmas.react}`,
    pragmas.build && `@build ${pragmas.build}`,
    pragmas.strict && '@strict',
    pragmas.recorded && `@recorded ${inlineJson(pragmas.recorded)}`,
  ];
  const knownBug = [
    pragmas.cause && `@cause ${pragmas.cause}`,
    pragmas.avoid.length > 0 && `@avoid ${pragmas.avoid.join(' ')}`,
    pragmas.repair.length > 0 && `@repair ${pragmas.repair.join(' ')}`,
    pragmas.report && `@report ${pragmas.report}`,
  ];
  const fails = pragmas.fails.map(({subject, range, checks}) => `@fails ${subject} ${range} (${checks.join(', ')})`);
  // React's test runner reads fixture pragmas from line 1 only.
  const top = comments
    ? commentLine(fixture) + comments + commentLine(settings)
    : commentLine([...fixture, ...settings]);
  return top + fails.map(line => commentLine([line])).join('') + commentLine(knownBug) + body;
}

function commentLine(parts: (string | false | undefined)[]): string {
  const text = parts.filter(Boolean).join(' ');
  return text && `// ${text}\n`;
}

/** Only what changes how the case runs: no expectations, and no record of where it was seen. */
export function runPragmas({fixture, node, react, build, strict}: Pragmas): Pragmas {
  return {...noPragmas(), fixture, node, react, build, strict};
}
