import {formatSource} from '../../../case/print.js';
import {type Layer, printLayers} from '../surroundings/layer.js';
import type {Placement} from '../surroundings/placement.js';
import {printLiteral} from './literal.js';
import {printValue} from './print-value.js';
import {FileScope} from './references.js';
import type {Sequence, Value} from './types.js';

const PRIMITIVE = /^(?:["']|-?\d|(?:true|false|null|undefined|NaN|window|document)$)/;
/** Names that a constant must not take: the language's, and those that values read. */
const RESERVED = new Set(
  `arguments await break case catch class console const continue debugger default delete do document else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while window with yield`.split(/\s+/),
);
const GLOBALS_IN_USE = 'Map Set Date Promise String Error File Blob URL Symbol FormData Object Array Number'.split(' ');

const WRAPPER_HEADER = `// The providers that \`lockstep audit\` found for this app. To change them, copy this file into your project, edit it,
// and name it with --wrapper, or as \`wrapper\` in the config file.`;

/** An ordinary case, to be kept at `casePath`, that renders a placed component through a sequence. */
export function printCase(placement: Placement, sequence: Sequence, casePath: string): string {
  const {watch, story, answering} = placement;
  const scope = scopeOf(casePath, placement.setUp);
  const fn = scope.expand(placement.fn);
  const layers = [...placement.providers, ...placement.parents];
  const handlers = [...(story ? [`${fn}.handlers`] : []), ...(answering?.handlers ?? [])];
  const given = Object.entries(answering?.answers ?? {}).map(([key, value]) => [key, printLiteral(value, key)]);
  const answers = [...given, ...Object.entries(placement.madeUp ?? {})];
  const surroundings = [
    layers.length > 0 && `wrapper: ({children}) => ${printLayers(layers, '{children}')}`,
    watch && `watch: ${watch}`,
    handlers.length > 0 && `handlers: [${handlers.join(', ')}]`,
    answers.length > 0 && `answers: {${answers.map(([key, code]) => `${JSON.stringify(key)}: ${code}`).join(', ')}}`,
  ].flatMap(line => (line ? `  ${scope.expand(line)},` : []));
  const events = sequence.map((step, index) => [
    ...(index === 0 && story?.play ? [scope.expand(story.play)] : []),
    ...step.events.map(event => printLiteral(event, 'events')),
  ]);
  const constants = new Constants(sequence, scope);
  const renders = sequence.map(step => constants.print(step.props));
  return [
    ...headOf(scope),
    'export const FIXTURE_ENTRYPOINT = {',
    `  fn: ${fn},`,
    '  isComponent: true,',
    ...surroundings,
    '  params: [],',
    `  sequentialRenders: [${renders.join(', ')}],`,
    `  events: [${events.map(list => `[${list.join(', ')}]`).join(', ')}],`,
    '};',
    '',
  ].join('\n');
}

/** A module, to be kept at `file`, whose default export puts its children inside the layers. */
export function printWrapper(layers: Layer[], setUp: string[], file: string, root?: string): Promise<string> {
  const scope = scopeOf(file, setUp);
  const name = scope.freshName('Surroundings');
  const tree = scope.expand(printLayers(layers, '{children}'));
  const source = [
    WRAPPER_HEADER,
    ...headOf(scope, root),
    `export default function ${name}({children}) { return ${tree}; }`,
  ];
  return formatSource({path: file, source: source.join('\n')});
}

function scopeOf(file: string, setUp: string[]): FileScope {
  const scope = new FileScope(file, new Set([...RESERVED, ...GLOBALS_IN_USE, 'args', 'item']));
  for (const module of setUp) scope.load(module);
  return scope;
}

function headOf(scope: FileScope, root?: string): string[] {
  return [...scope.importLines(root), '', ...(scope.declarations.length > 0 ? [...scope.declarations, ''] : [])];
}

/** Gives a name to each object or function that is used twice, so that it keeps its identity. */
class Constants {
  private readonly uses = new Map<Value, {count: number; hint: string}>();
  private readonly names = new Map<Value, string>();

  constructor(
    sequence: Sequence,
    private readonly scope: FileScope,
  ) {
    for (const step of sequence) this.count(step.props, 'props');
  }

  print(value: Value): string {
    const known = this.names.get(value);
    if (known) return known;
    const code = this.scope.expand(printValue(value, part => this.print(part)));
    const {count = 0, hint = ''} = this.uses.get(value) ?? {};
    if (count < 2 || PRIMITIVE.test(code) || (hint === 'props' && code === '{}')) return code;
    const name = this.freshName(hint);
    this.names.set(value, name);
    this.scope.declarations.push(`const ${name} = ${code};`);
    return name;
  }

  private count(value: Value, hint: string): void {
    const use = this.uses.get(value) ?? {count: 0, hint};
    this.uses.set(value, use);
    if (++use.count > 1) return;
    if (value.kind === 'fields') for (const entry of value.entries) this.count(entry.value, entry.name);
    if (value.kind === 'list')
      for (const item of value.items)
        this.count(
          item,
          hint.replace(/s$|$/, end => (end ? '' : 'Item')),
        );
  }

  private freshName(hint: string): string {
    // In lower case, and never `useX`: the compiler must not take a constant for a component or a hook.
    const word = hint.replace(/[^A-Za-z\d]/g, '').replace(/^./, first => first.toLowerCase());
    const base = /^[a-z]/.test(word) && !/^use[A-Z\d]/.test(word) && !RESERVED.has(word) ? word : 'value';
    return this.scope.freshName(base);
  }
}
