import {InputError} from '../../../case/errors.js';

export function printKey(name: string): string {
  if (name === '__proto__') return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name);
}

/** Source text for a value from the user's arbitrary, since a saved case must hold all that it needs. */
export function printLiteral(value: unknown, name: string, ancestors: unknown[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return printFunction(String(value), name);
  if (typeof value === 'symbol') return `Symbol.for(${JSON.stringify(value.description ?? '')})`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (ancestors.includes(value)) throw unprintable(name, 'a value that holds itself');
  const print = (inner: unknown): string => printLiteral(inner, name, [...ancestors, value]);
  if (Array.isArray(value)) return `[${value.map(print).join(', ')}]`;
  if (value instanceof Date) return `new Date(${value.getTime()})`;
  if (value instanceof RegExp) return String(value);
  if (value instanceof Map || value instanceof Set) return `new ${value[Symbol.toStringTag]}(${print([...value])})`;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== null && prototype !== Object.prototype) throw unprintable(name, `a ${value.constructor.name}`);
  if ('$$typeof' in value) throw unprintable(name, 'a React element');
  return `{${Object.entries(value)
    .map(([key, inner]) => `${printKey(key)}: ${print(inner)}`)
    .join(', ')}}`;
}

function printFunction(source: string, name: string): string {
  if (source.includes('[native code]')) throw unprintable(name, 'a native or bound function');
  const isMethod = /^(?!(?:async|function)\b\s*[(*])(?:async\s+)?(?!function\b)[\w$]+\s*\(/.test(source);
  return isMethod ? source.replace(/^(async\s+)?[\w$]+/, '$1function ') : source;
}

function unprintable(name: string, what: string): InputError {
  return new InputError(
    `the arbitrary for '${name}' gives ${what}, which a case file cannot hold: audit a small component that builds it from plain props`,
  );
}
