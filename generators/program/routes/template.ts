import {dotted} from '../builder/text.js';

/** Where any expression but a sequence can stand bare: between an opening and a closing mark. */
const OPENS = /(?:[([{]|[,:] |(?<![=!<>])= |=> |return |of )$/;
const CLOSES = /^(?:[)\]},;]|$)/;
/** Holes that take statements or names, which are never parenthesised. */
const VERBATIM = ['body', 'do', 'exit', 'deps', 'params', 'block', 'statements'];

/** Puts code in place of each `$hole` for which `codeFor` has some, in parentheses where it might need them. */
export function fillHoles(template: string, codeFor: (hole: string) => string | undefined): string {
  return template.replace(/\$([a-z]+)\b( ?)/g, (whole, hole: string, space: string, at: number) => {
    const code = codeFor(hole);
    if (code === undefined) return whole;
    if (VERBATIM.includes(hole)) return code === '' ? '' : code + space;
    const [before, after] = [template.slice(0, at), template.slice(at + hole.length + 1)];
    const isMisread =
      (code.startsWith('{') && before.endsWith('=> ')) || (code.includes(' in ') && /\bfor \(/.test(before));
    const isBare = (before === '' || OPENS.test(before)) && CLOSES.test(after) && !isMisread;
    const linked = code.replaceAll('@', '');
    return (isBare || dotted(linked) === linked ? code : `(${code})`) + space;
  });
}

/** Gives each `#name` of some templates a fresh name, the same in all of them. */
export function fillNames(templates: readonly string[], fresh: (word: string) => string): string[] {
  const names = new Map<string, string>();
  const nameFor = (_: string, word: string): string => names.get(word) ?? names.set(word, fresh(word)).get(word) ?? '';
  return templates.map(template => template.replace(/#([A-Za-z]\w*)/g, nameFor));
}

export function expressionStatement(code: string): string {
  return /^(\{|function\b|class\b|async function\b)/.test(code) ? `(${code});` : `${code};`;
}
