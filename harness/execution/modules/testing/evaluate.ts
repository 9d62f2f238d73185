import {createRequire} from 'node:module';
import type {ModuleGraph} from '../types.js';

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
