// An audit's differences, grouped by cause, and the sentences that explain one. None of them is escaped yet.
import type {
  AuditFinding,
  AuditReport,
  CompilerBug,
  ComponentReport,
  Culprit,
  TestReport,
} from '../../harness/commands/audit/types.js';
import {sections} from '../markdown-text.js';
import {clip, indent, lockstepCommand, replayCommand} from '../text.js';
import {plural, someOf} from '../words.js';

const MAX_LINE = 240;
const MAX_BLOCK = 3000;
const NAMED_PLACES = 12;
/** These bugs are in how the compiler's output meets a JSX transform. */
const DEPENDS_ON_JSX_TRANSFORM = /\bJSX transform\b/;

/** Failures that may say more about the test than about the app. */
const TEST_HABITS: [RegExp, string][] = [
  [
    /useMemoCache|reading 'useMemo'|Invalid hook call/,
    'The test seems to call a component or hook outside a render, which compiled code does not allow.',
  ],
  [/toHaveBeenCalledTimes|to be called \d+ times/, 'If the test counts renders, this is the compiler at work.'],
];

/** One difference of one component or test. */
export interface Sighting {
  name: string;
  file: string;
  message: string;
  detail: string;
  /** The saved case, without its record of subjects. */
  source?: string;
  command: string;
  note?: string;
  culprits: Culprit[];
  bug?: CompilerBug;
}

export interface Cause extends Pick<Sighting, 'culprits' | 'bug'> {
  noun: 'component' | 'test';
  /** The plainest comes first. */
  sightings: [Sighting, ...Sighting[]];
}

export function fullNameOf({project, describe, name}: TestReport): string {
  return (project ? `[${project}] ` : '') + [...describe, name].join(' > ');
}

/** Naming the compiler's bug does not mend the app. */
export function isAccepted({known, bug}: AuditFinding): boolean {
  return known !== undefined && bug === undefined;
}

/** Its differences that the user has not accepted. */
export function sightingsOfComponent({
  name,
  file,
  finding,
  findings = finding ? [finding] : [],
}: ComponentReport): Sighting[] {
  return findings
    .filter(each => !isAccepted(each))
    .map(each => ({
      name,
      file,
      message: each.difference.message,
      detail: clip(each.difference.detail.trimEnd(), MAX_BLOCK),
      source: clip(each.source.replace(/^(?:\/\/ @.*\n)+\n*/, '').trimEnd(), MAX_BLOCK),
      command: replayCommand(each),
      note: each.isBehindOthers
        ? `It lay behind another difference of ${name}, which a replay may show first.`
        : undefined,
      culprits: each.culprits,
      bug: each.bug,
    }));
}

export function sightingsOfTest(test: TestReport): Sighting[] {
  if (!test.finding) return [];
  const {difference, fails, culprits, bug, command} = test.finding;
  return [
    {
      name: fullNameOf(test),
      file: test.file,
      message: difference.message,
      detail: clip(difference.detail.trimEnd(), MAX_BLOCK),
      command: lockstepCommand(command),
      note: fails
        ? TEST_HABITS.find(([pattern]) => pattern.test(difference.message))?.[1]
        : 'The test passes all the same: none of its assertions looks there.',
      culprits,
      bug,
    },
  ];
}

/** Those that break the most come first. */
export function causesOf({components, tests}: AuditReport): Cause[] {
  const groups = new Map<string, Sighting[]>();
  for (const sighting of [...components.flatMap(sightingsOfComponent), ...(tests ?? []).flatMap(sightingsOfTest)]) {
    const {culprits, bug, file, name} = sighting;
    const key = JSON.stringify([
      bug?.name,
      culprits.length > 0 ? culprits.map(each => `${each.file}:${each.line}`).sort() : [file, name],
    ]);
    groups.set(key, [...(groups.get(key) ?? []), sighting]);
  }
  const sizeOf = ({source = '', detail}: Sighting): number => source.length + detail.length;
  return [...groups.values()]
    .map(group => causeOf(group.sort((a, b) => sizeOf(a) - sizeOf(b)) as Cause['sightings']))
    .sort((a, b) => b.sightings.length - a.sightings.length);
}

export function causeOf(sightings: Cause['sightings']): Cause {
  const [{culprits, bug, source}] = sightings;
  return {culprits, bug, noun: source === undefined ? 'test' : 'component', sightings};
}

export function titleOf({culprits, bug, noun, sightings}: Cause): string {
  const [{name}] = sightings;
  const names = culprits.map(culprit => culprit.name).join(' and ');
  const isAlone = sightings.length === 1 && noun === 'component';
  const title =
    isAlone && (names === '' || names === name)
      ? `${name} differs`
      : `Compiling ${names} changes ${isAlone ? name : plural(sightings.length, noun)}`;
  return bug ? `${title}, through a known bug of the compiler` : title;
}

/** Where the example is from, and what it shows. */
export function exampleOf({noun, sightings: [{name, file, message}]}: Cause): string {
  return noun === 'test' ? `"${name}" (${file}): ${message}` : `${name}: ${message}`;
}

/** The others that have this cause. */
export function othersOf({noun, sightings: [, ...others]}: Cause): string | undefined {
  if (others.length === 0) return undefined;
  if (noun === 'component')
    return `It also changes ${someOf(
      others.map(({name}) => name),
      NAMED_PLACES,
    )}.`;
  const lines = others
    .slice(0, NAMED_PLACES)
    .map(({name, file, message}) => `  "${name}" (${file}): ${clip(message, MAX_LINE)}`);
  return [
    'It also changes:',
    ...lines,
    ...(others.length > lines.length ? [`  and ${others.length - lines.length} more`] : []),
  ].join('\n');
}

export function wayForward({culprits, bug, noun}: Cause): string {
  const noCure = `No function of yours cures it when left uncompiled.${bug ? '' : ' Please report it to the compiler.'}`;
  return sections([
    bug && bugText(bug, noun),
    culprits.length === 0 && noCure,
    culprits.length > 1 && `It goes away when these ${culprits.length} functions are left uncompiled.`,
    ...culprits.map(culprit => culpritText(culprit, culprits.length === 1, bug ? [] : reasonLines(culprit))),
    !bug && culprits.every(culprit => reasonLines(culprit).length === 0) && unexplainedText(culprits),
  ]);
}

function bugText({name, description, report}: CompilerBug, noun: Cause['noun']): string {
  const text = `This is a known bug of the compiler, ${name}${report ? ` (${report})` : ''}:\n${indent(description, 2)}`;
  // A test runs through the project's own transform.
  const mayBeOursAlone = noun === 'component' && DEPENDS_ON_JSX_TRANSFORM.test(description);
  return mayBeOursAlone ? `${text}\nYour own bundler may transform JSX in another way, and then not have it.` : text;
}

function culpritText(culprit: Culprit, isAlone: boolean, reasons: string[]): string {
  const {name, file, line, optOut} = culprit;
  const gutter = String(optOut.line);
  const depth = /^\s*/.exec(optOut.text)?.[0] ?? '';
  return [
    isAlone ? `It goes away when ${name} (${file}:${line}) is left uncompiled.` : `${name} (${file}:${line})`,
    ...reasons,
    optOut.hasBlock
      ? 'To opt it out, start its body with this line:'
      : 'To opt it out, give it a body in braces that starts with this line:',
    `  ${gutter} | ${clip(optOut.text, MAX_LINE)}`,
    `  ${'+'.padStart(gutter.length)} | ${depth}  "use no memo";`,
  ].join('\n');
}

function reasonLines({name, lint, library, ruleBreaks = []}: Culprit): string[] {
  const linted = lint?.map(({line, message, rule}) => `  line ${line}: ${message} (${rule})`) ?? [];
  const guessed = ruleBreaks
    .filter(({line}) => !lint?.some(other => other.line === line))
    .map(({line, message}) => `  line ${line}: ${message}`);
  return [
    ...(library
      ? [
          `${name} uses ${library.name}, which is known not to work with the compiler.`,
          `  ${library.why}`,
          `  ${library.instead}`,
        ]
      : []),
    ...(linted.length > 0 ? ['eslint-plugin-react-hooks says:', ...linted] : []),
    ...(guessed.length > 0 ? ['It seems to break a Rule of React:', ...guessed] : []),
  ];
}

function unexplainedText(culprits: Culprit[]): string | undefined {
  if (culprits.length === 0) return undefined;
  if (culprits.some(({lint}) => lint === null))
    return 'Install eslint and eslint-plugin-react-hooks to see what they say about it.';
  return `eslint-plugin-react-hooks says nothing about it, so the cause is undetermined: a Rule of React broken where no
tool sees it, such as an object that is changed elsewhere, or a bug in the compiler.`;
}

/** All of it but the title, as plain paragraphs. The command comes apart, since it must not be escaped again. */
export function explanationOf(cause: Cause): string {
  const [{source, detail, note}] = cause.sightings;
  return sections([
    exampleOf(cause),
    note,
    source,
    `Uncompiled (-) and compiled (+):\n${detail}`,
    wayForward(cause),
    othersOf(cause),
  ]);
}
