import {isUtf8} from 'node:buffer';
import {readFileSync, statSync} from 'node:fs';
import path from 'node:path';
import {fileError, InputError} from './errors.js';
import {MAX_CASE_BYTES} from './limits.js';
import {commonJsError, parseCase, targetOf} from './parse.js';
import {readPragmas} from './pragmas.js';
import type {Case} from './types.js';

export const CASE_EXTENSIONS = ['js', 'jsx', 'ts', 'tsx', 'mjs', 'mts'];

/** Reads a text file however it was saved: with a byte-order mark, in UTF-16, with any line endings. */
export function readText(file: string, maxBytes = Infinity): string {
  let bytes: Buffer;
  try {
    const {size} = statSync(file);
    if (size > maxBytes) throw new InputError(`${file}: it has ${size} bytes, and the limit is ${maxBytes}`);
    bytes = readFileSync(file);
  } catch (error) {
    throw error instanceof InputError ? error : fileError(file, 'read', error);
  }
  return decode(file, bytes).replace(/\r\n?/g, '\n');
}

function decode(file: string, bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return new TextDecoder('utf-16be').decode(bytes);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  // Guessing a code page would silently change the case's strings.
  const lines = bytes.toString('latin1').split('\n');
  const line = lines.findIndex(text => !isUtf8(Buffer.from(text, 'latin1'))) + 1;
  throw new InputError(`${file}:${line}: this is not UTF-8 or UTF-16 text; save the file as UTF-8`);
}

export function readCase(file: string): Case {
  const source = readText(file, MAX_CASE_BYTES);
  if (/\.c[jt]s$/i.test(file)) throw commonJsError(file);
  if (!CASE_EXTENSIONS.includes(path.extname(file).slice(1).toLowerCase())) {
    throw new InputError(`${file}: a case is a .js, .jsx, .ts, .tsx, .mjs or .mts file`);
  }
  return caseFrom(file, source);
}

/** Refuses what is no case: a syntax error, a bad pragma, no entry point. */
export function caseFrom(file: string, source: string): Case {
  // Pragmas first: a file of a newer format may hold syntax that we do not know.
  readPragmas({path: file, source});
  const target = targetOf(parseCase({path: file, source}), file);
  // Tools tell the language by a lower-case extension.
  return {path: path.resolve(file).replace(/\.\w+$/, extension => extension.toLowerCase()), source, target};
}
