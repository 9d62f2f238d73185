import type {ModuleGraph} from '../../execution/modules/types.js';

/** Turns a case, an ES module that imports only React, into the CommonJS module that a page loads. */
export function graphOf(source: string, file: string): ModuleGraph {
  const imports: string[] = [];
  const body = source
    .replace(/^import\s*([^'"]*?)\s*(?:from\s*)?(['"].*?['"])/gm, (_, clause: string, from: string) => {
      const names =
        clause
          .replace(/\*\s*as\s/, '')
          .replace(/\sas\s/g, ': ')
          .match(/\{[^}]*\}|[^\s,]+/g) ?? [];
      imports.push(...names.map(name => `const ${name} = arguments[0](${from});`));
      return '';
    })
    .replace(/^export\s+(?:\{[^}]*\}|default\s+(?=function\s+\w|class\s+\w)|(default\b))?/gm, (_, value) =>
      value ? 'void ' : '',
    );
  const name = /^export\b.*?\b([A-Z]+_ENTRYPOINT)\b/m.exec(source)?.[1] ?? /\b[A-Z]+_ENTRYPOINT\b/.exec(source)?.[0];
  const code = `module.exports = (function () {'use strict'; {${imports.join(' ')} ${body}\nreturn {${name}};}})(require);`;
  return {entry: file, modules: {[file]: {code, imports: {}}}};
}
