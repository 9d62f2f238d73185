import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {onTestFinished} from 'vitest';
import {PACKAGES} from '../../../subjects/resolve.js';
import type {CompilerSubject} from '../../../subjects/types.js';
import {oxc} from './cases.js';

/** A package in a folder that lasts as long as the test. `real` in `code` is the subject that it wraps. */
export function wrapSubject(real: CompilerSubject, code: string): CompilerSubject {
  const directory = mkdtempSync(path.join(tmpdir(), 'lockstep-canary-'));
  onTestFinished(() => rmSync(directory, {recursive: true, force: true}));
  writeFileSync(
    path.join(directory, 'package.json'),
    JSON.stringify({name: PACKAGES[real.name], version: real.version}),
  );
  writeFileSync(path.join(directory, 'index.js'), `const real = require(${JSON.stringify(real.directory)});\n${code}`);
  return {...real, directory, spec: `${real.name}:${directory}`};
}

/** The real oxc compiler, whose output `damage` then changes. It runs from its own text, so it may capture nothing. */
export function canary(damage: string | ((code: string) => string)): CompilerSubject {
  return wrapSubject(
    oxc,
    `exports.transformSync = (file, source, options) => {
      const result = real.transformSync(file, source, options);
      return options.reactCompiler ? {...result, code: (${damage})(result.code)} : result;
    };`,
  );
}

/** Puts `code` wherever the compiled output calls `mark()`. */
export function inserting(code: string): CompilerSubject {
  return canary(`output => output.replaceAll(/(?<!function )mark\\(\\)/g, () => ${JSON.stringify(code)})`);
}
