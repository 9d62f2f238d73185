import path from 'node:path';
import type {Component} from '../component.js';
import {printLiteral} from './literal.js';
import {printValue} from './print-value.js';
import type {Sequence, Value} from './types.js';

const PRIMITIVE = /^(?:["']|-?\d|(?:true|false|null|undefined|NaN|window|document)$)/;
/** Names that a constant must not take: the language's, and those that values read. */
const RESERVED = new Set(
  `arguments await break case catch class console const continue debugger default delete do document else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while window with yield`.split(/\s+/),
);
const GLOBALS_IN_USE = /^(?:Map|Set|Date|Promise|String|Error|File|Blob|URL|Symbol|FormData)$/;

/** An ordinary case, to be kept at `casePath`, that renders the component through a sequence. */
export function printCase(component: Component, sequence: Sequence, casePath: string): string {
  const local = GLOBALS_IN_USE.test(component.name) ? `${component.name}Component` : component.name;
  const {exportName} = component;
  const binding = exportName === 'default' ? local : `{${exportName === local ? local : `${exportName} as ${local}`}}`;
  const constants = new Constants(sequence);
  const renders = sequence.map(step => constants.print(step.props));
  return [
    `import ${binding} from ${JSON.stringify(importPath(casePath, component.file))};`,
    '',
    ...(constants.declarations.length > 0 ? [...constants.declarations, ''] : []),
    'export const FIXTURE_ENTRYPOINT = {',
    `  fn: ${local},`,
    '  isComponent: true,',
    '  params: [],',
    `  sequentialRenders: [${renders.join(', ')}],`,
    `  events: ${printLiteral(
      sequence.map(step => step.events),
      'events',
    )},`,
    '};',
    '',
  ].join('\n');
}

function importPath(from: string, to: string): string {
  const relative = path.relative(path.dirname(from), to).replaceAll(path.sep, '/');
  return path.isAbsolute(relative) || /^\.\.?\//.test(relative) ? relative : `./${relative}`;
}

/** Gives a name to each object or function that is used twice, so that it keeps its identity. */
class Constants {
  readonly declarations: string[] = [];
  private readonly uses = new Map<Value, {count: number; hint: string}>();
  private readonly names = new Map<Value, string>();

  constructor(sequence: Sequence) {
    for (const step of sequence) this.count(step.props, 'props');
  }

  print(value: Value): string {
    const known = this.names.get(value);
    if (known) return known;
    const code = printValue(value, part => this.print(part));
    const {count = 0, hint = ''} = this.uses.get(value) ?? {};
    if (count < 2 || PRIMITIVE.test(code) || (hint === 'props' && code === '{}')) return code;
    const name = this.freshName(hint);
    this.names.set(value, name);
    this.declarations.push(`const ${name} = ${code};`);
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
    const taken = new Set(this.names.values());
    let name = base;
    for (let number = 2; taken.has(name); number++) name = `${base}${number}`;
    return name;
  }
}
