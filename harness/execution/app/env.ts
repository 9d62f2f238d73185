import {existsSync, statSync} from 'node:fs';
import path from 'node:path';
import {parseEnv} from 'node:util';
import {readText} from '../../case/read.js';

/** Later files win, as in Vite, Next.js and Create React App. */
const ENV_FILES = ['.env', '.env.local', '.env.development', '.env.development.local'];
const EXAMPLE_FILES = [
  '.env.example',
  '.env.local.example',
  '.env.sample',
  '.env.template',
  'env.example',
  'env.example.txt',
];
/** With none of those packages in sight, only the prefixes that can mean nothing else. */
export const USUAL_PREFIXES = ['VITE_', 'NEXT_PUBLIC_', 'REACT_APP_'];
const REFERENCE = /(\\)?\$(?:\{(\w+)(?::?-([^}]*))?\}|(\w+))/g;
/** Values such as `true` and `3000` give nothing away, and hiding them would garble the rest of a report. */
const HARMLESS = /^(?:.{0,5}|development|production|placeholder|http:\/\/localhost)$/;

type Variables = Record<string, string>;

export function hasEnvFile(directory: string): boolean {
  return ENV_FILES.some(name => existsSync(path.join(directory, name)));
}

/** The variables whose names have one of the prefixes. An example file is read only when there is no real one. */
export function readEnv(directory: string, prefixes: string[]): Variables {
  const present = (names: string[]): string[] =>
    names.map(name => path.join(directory, name)).filter(file => existsSync(file) && statSync(file).isFile());
  const real = present(ENV_FILES);
  const files = real.length > 0 ? real : present(EXAMPLE_FILES).slice(0, 1);
  const written: Variables = Object.assign({}, ...files.map(file => parseEnv(readText(file))));
  if (real.length === 0) for (const name in written) written[name] = filledIn(name, written[name] ?? '');
  const all = {...written, ...process.env} as Variables;
  const exposed = Object.keys(all).filter(name => prefixes.some(prefix => name.startsWith(prefix)));
  return Object.fromEntries(exposed.map(name => [name, process.env[name] ?? expand(name, all, [])]));
}

/** An example file leaves addresses and keys for the reader to fill in, and clients refuse to start without them. */
function filledIn(name: string, value: string): string {
  if (/_(?:URL|URI|ENDPOINT)$/.test(name)) return /^(?:\w+:\/\/[\w.]|\/|\$)/.test(value) ? value : 'http://localhost';
  return value === '' && /_(?:KEY|TOKEN|ID|DOMAIN|HOST)$/.test(name) ? 'placeholder' : value;
}

function expand(name: string, all: Variables, ancestors: string[]): string {
  if (ancestors.includes(name)) return '';
  return (all[name] ?? '').replace(REFERENCE, (whole, escape, braced, fallback = '', bare) =>
    escape ? whole.slice(1) : expand(braced ?? bare, all, [...ancestors, name]) || fallback,
  );
}

/** A copy of `data` in whose strings each variable's value gives way to its name, as in `$VITE_KEY`. */
export function withoutEnvValues<Data>(data: Data, env: Variables): Data {
  const names = new Map<string, string>();
  for (const [name, value] of Object.entries(env)) {
    if (HARMLESS.test(value)) continue;
    // A page is kept as JSON, and a value may stand in an address.
    for (const form of [value, JSON.stringify(value).slice(1, -1), encodeURIComponent(value)]) names.set(form, name);
  }
  if (names.size === 0) return data;
  const forms = [...names.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(forms.map(form => form.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|'), 'g');
  const hide = (value: unknown): unknown => {
    if (typeof value === 'string') return value.replace(pattern, form => `$${names.get(form)}`);
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return Array.from(value, hide);
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, hide(inner)]));
  };
  return hide(data) as Data;
}
