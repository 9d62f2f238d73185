import {printKey} from './literal.js';
import type {List, Value} from './types.js';

const BRACKETS: Record<List['form'], [string, string]> = {
  array: ['[', ']'],
  tuple: ['[', ']'],
  set: ['new Set([', '])'],
  map: ['new Map([', '])'],
  call: ['(', ')'],
  promise: ['Promise.resolve(', ')'],
};

/** Source text for a value, with `printPart` for what it holds. */
export function printValue(value: Value, printPart: (part: Value) => string): string {
  if (value.kind === 'leaf') return value.code;
  if (value.kind === 'list') {
    const [open, close] = BRACKETS[value.form];
    return (value.callee ?? '') + open + value.items.map(part => printPart(part)).join(', ') + close;
  }
  const entries = value.entries.map(({name, value: part}) => {
    const code = printPart(part);
    return code === name && code !== printInline(part) ? name : `${printKey(name)}: ${code}`;
  });
  return `{${entries.join(', ')}}`;
}

export function printInline(value: Value): string {
  return printValue(value, printInline);
}
