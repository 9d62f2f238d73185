import type {Code} from './construct.js';
import {handlerScope} from './functions.js';
import type {Value, Variable} from './places.js';
import type {Program} from './program.js';
import {isData, isShared} from './relations.js';
import type {Scope} from './scope.js';
import {indent} from './text.js';
import {type FunctionType, isPrimitive, NODE, type Type} from './types.js';

// Phrasing content only, so that any nesting is valid HTML.
export const TAGS = ['span', 'b', 'i', 'em', 'u'];

const PRINT = `function print(value) {
  return JSON.stringify(value, (_, part) =>
    part instanceof Map || part instanceof Set ? [...part] : part === undefined || part !== part ? '<' + part + '>' : part);
}`;

/** A function that prints any data in full: JSON alone loses NaN, undefined, maps and sets. */
export function printer(program: Program): string {
  return program.helper('print', PRINT);
}

/** An element that shows a shared value. Each is memoized apart, so that a stale value shows whatever else changed. */
export function sink(scope: Scope, {code, type}: Value): Code {
  const {choices, program} = scope;
  const tag = choices.pick(TAGS);
  if (!isShared(type)) return undefined;
  if (type.kind === 'handler') return clickable(scope, code, type.params);
  if (type.kind === 'function') return functionSink(scope, code, type);
  if (isRenderable(type) && (!isData(type) || choices.chance(0.6))) return `<${tag}>{${code}}</${tag}>`;
  if (!isData(type)) return undefined;
  if (isPrimitive(type) && choices.chance(0.4)) return `<${tag} data-value={${code}} />`;
  const show = program.helper('Show', `const Show = ({value}) => ${printer(program)}(value);`);
  return `<${show} value={${isPrimitive(type) && choices.chance(0.5) ? `[${code}]` : code}} />`;
}

function isRenderable(type: Type): boolean {
  return type.kind === 'array' ? isRenderable(type.item) : ['number', 'string', 'node'].includes(type.kind);
}

function clickable(scope: Scope, code: string, params: readonly Type[]): string {
  const handler = params.length === 0 ? code : `() => ${code}(${handlerScope(scope).with({depth: 0}).values(params)})`;
  return `<button onClick={${handler}} />`;
}

function functionSink(scope: Scope, code: string, type: FunctionType): Code {
  if (type.mutates) return undefined;
  if (!isData(type.returns) || scope.choices.chance(0.5)) {
    return sink(scope, {code: `${code}(${scope.with({depth: 0}).values(type.params)})`, type: type.returns});
  }
  // Called by a child, so that a stale closure shows.
  const call = scope.program.helper('Call', `const Call = ({fn, args}) => ${printer(scope.program)}(fn(...args));`);
  return `<${call} fn={${code}} args={[${scope.with({depth: 0}).values(type.params)}]} />`;
}

/** The variables that a function's result shows. A few are left out, as dead code and as values that do not escape. */
export function results(scope: Scope): Variable[] {
  const own = scope.at.variables.filter(variable => !variable.given && !variable.eventOnly && isShared(variable.type));
  return own.filter(variable =>
    scope.choices.chance(variable.read && !variable.binding && isPrimitive(variable.type) ? 0.6 : 0.92),
  );
}

export function element(tag: string, children: readonly string[], attributes = ''): string {
  const inline = children.join('');
  const isShort = inline.length < 60 && !inline.includes('\n');
  return `<${tag}${attributes}>${isShort ? inline : `\n${indent(children.join('\n'))}\n`}</${tag}>`;
}

/** A node as the child of an element. */
export function child(scope: Scope): string {
  const code = scope.value(NODE);
  return code.startsWith('<') && code.endsWith('>') ? code : `{${code}}`;
}
