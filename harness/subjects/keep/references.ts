import {existsSync, readFileSync} from 'node:fs';
import {isBuiltin} from 'node:module';
import path from 'node:path';
import {fileAt} from '../packages.js';

const SCRIPT = /\.[cm]?[jt]s$/;
const IMPORTED =
  /\b(?:\w*require\w*|resolve|import|from|load)\s*\(?\s*(["'`])((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/[^"'`\n]*)?\1/gi;
/** Text that could be a path: it starts with a dot and a slash, or ends in an extension. */
const PATH = /(["'`])(\.\.?\/[\w@+./-]*\w\/?|\w[\w@+./-]*\.[a-z]\w{0,5})\1/g;
/** As in `path.join(__dirname, 'bin', 'compiler')`. */
const JOINED = /\b(?:join|resolve)\([\w.]+((?:\s*,\s*(["'])[\w@+./-]+\2)+)\s*\)/g;

export interface References {
  files: string[];
  folders: string[];
  packages: string[];
}

/**
 * What a script may load. Builds reach native modules, WebAssembly and programs in too many ways to follow, so every
 * string that names a file beside the script counts.
 */
export function referencesOf(script: string): References {
  if (!SCRIPT.test(script)) return {files: [], folders: [], packages: []};
  const code = readFileSync(script, 'utf8');
  const paths = [
    ...Array.from(code.matchAll(PATH), match => match[2] as string),
    ...Array.from(code.matchAll(JOINED), match => `.${match[1]?.replace(/["'\s]/g, '').replaceAll(',', '/')}`),
  ];
  const packages = Array.from(code.matchAll(IMPORTED), match => match[2] as string);
  const targets = [...new Set(paths)].map(name => path.resolve(path.dirname(script), name));
  return {
    files: targets.flatMap(target => fileAt(target) ?? []),
    // A folder above the script is the project, not a part of the build.
    folders: targets.filter(target => !script.startsWith(target + path.sep) && existsSync(`${target}/`)),
    packages: [...new Set(packages)].filter(name => !isBuiltin(name)),
  };
}
