import {mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {onTestFinished} from 'vitest';
import type {ModuleGraph} from '../types.js';

/** Writes files into a folder that goes when the test ends. */
export function writeProject(files: Record<string, string>): string {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'lockstep-project-')));
  onTestFinished(() => rmSync(root, {recursive: true, force: true}));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, name)), {recursive: true});
    writeFileSync(path.join(root, name), text);
  }
  return root;
}

export function evaluate(graph: ModuleGraph, start = graph.entry) {
  const external = createRequire(import.meta.url);
  const loaded = new Map();
  function load(id) {
    if (loaded.has(id)) return loaded.get(id).exports;
    const {code, imports} = graph.modules[id];
    const module = {exports: {}};
    loaded.set(id, module);
    const require = name => (name in imports ? load(imports[name]) : external(name));
    new Function('module', 'exports', 'require', code)(module, module.exports, require);
    return module.exports;
  }
  return load(start);
}
