import {withoutActionNumbers} from '../browser/in-page/react-markup.js';
import {rulesOf} from '../browser/in-page/styles.js';

export const SEPARATOR = '<!-- -->';

const OPENING = /^(?:<!DOCTYPE html>)?(?:<html[^>]*>)?(?:<head(?: [^>]*)?>)?/;
const HOISTED_TAG =
  /<(?:meta|link)(?: [^>]*)?>|<(title|style(?=[^>]* data-precedence=)|script(?=[^>]* (?:async=|type="importmap")))[^>]*>[^]*?<\/\1>/y;

/** React adds this script after the shell once any form has a function as its action, as it would a resource. */
const FORM_REPLAY = /<script[^>]*>addEventListener\("submit"[^]*?\$\$reactFormReplay[^]*?<\/script>/;
const FORM_REPLAY_TAG = '<script>(form replay)</script>';
/** React marks the end of the shell with an id on the first script after it. Which script that is depends on timing. */
const SHELL_ID = /(<script[^>]*) id="[_«][^"]*R[_»]"/;

/** Output with the tags that React hoisted out of their place taken out. */
export interface SplitOutput {
  hoisted: string[];
  rest: string;
}

export function splitHoisted(html: string, hoists: boolean): SplitOutput {
  if (!hoists) return {hoisted: [], rest: html};
  const start = OPENING.exec(html)?.[0].length ?? 0;
  const hoisted: string[] = [];
  let end = (HOISTED_TAG.lastIndex = start);
  for (let match = HOISTED_TAG.exec(html); match; match = HOISTED_TAG.exec(html)) {
    hoisted.push(match[0]);
    end = HOISTED_TAG.lastIndex;
  }
  const rest = withoutActionNumbers(html.slice(0, start) + html.slice(end));
  const formReplay = FORM_REPLAY.test(rest) ? [FORM_REPLAY_TAG] : [];
  return {hoisted: [...hoisted, ...formReplay], rest: rest.replace(FORM_REPLAY, '').replace(SHELL_ID, '$1')};
}

/** The tags in one fixed order, with joined styles taken apart into their names and rules. */
export function sortHoisted(tags: string[]): string[] {
  const parts = tags.flatMap(tag => {
    const [, before, names = '', after, css = ''] =
      /^(<style[^>]*) data-href="([^"]*)"([^>]*>)([^]*)<\/style>$/.exec(tag) ?? [];
    if (before === undefined) return [tag];
    const named = names.split(' ').map(name => `${before} data-href="${name}"${after}`);
    return [...named, ...rulesOf(css).map(rule => `${before}${after}${rule}</style>`)];
  });
  return parts.sort();
}

export function withoutSeparators(html: string): string {
  return html.replaceAll(SEPARATOR, '');
}

/** Keeps one separator wherever it parts two texts, and no other. Text never holds `<` or `>`: they are escaped. */
export function withNeededSeparators(html: string): string {
  return html.replace(/(?:<!-- -->)+/g, (run, offset: number) => {
    const [before = '>', after = '<'] = [html[offset - 1], html[offset + run.length]];
    return before === '>' || after === '<' ? '' : SEPARATOR;
  });
}

/** Without the stacks that a development build prints for a boundary that failed: attributes, or arguments after the third. */
export function withoutStacks(html: string): string {
  return html
    .replace(/ data-c?stck="[^"]*"/g, '')
    .replace(/(\$RX\((?:(?:null|"(?:[^"\\]|\\.)*"),){3})(?:(?:null|"(?:[^"\\]|\\.)*"),?)+/g, '$1');
}

/** Drops what the server adds to the children of a ViewTransition. */
export function withoutTransitionAttributes(html: string): string {
  return html.replace(/ vt-[\w-]+="[^"]*"/g, '');
}

/** `:R1:` in React 18 and 19.0, `«R1»` in 19.1, and `_R_1_` since. The client's own have a small `r`. */
export function useIdPattern(prefix: string): RegExp {
  const start = `${prefix.replace(/[^\w]/g, '\\$&')}[Rr]`;
  const number = '[0-9a-v]*(?:H[0-9a-v]+)?';
  return new RegExp(`:${start}${number}:|«${start}${number}»|_${start}_${number}_`, 'g');
}

/** The attributes of each `<tag>` in React's output, and where it stands. */
export function tagsIn(html: string, tag: string): {attributes: Record<string, string>; offset: number}[] {
  return Array.from(html.matchAll(new RegExp(`<${tag}((?: [^>]*)?)>`, 'g')), ({1: inside = '', index}) => {
    const pairs = Array.from(inside.matchAll(/ ([^ =]+)="([^"]*)"/g), ([, name = '', value = '']) => [
      name.toLowerCase(),
      unescaped(value),
    ]);
    return {attributes: Object.fromEntries(pairs), offset: index};
  });
}

const ESCAPES: Record<string, string> = {'&quot;': '"', '&#x27;': "'", '&lt;': '<', '&gt;': '>', '&amp;': '&'};

function unescaped(text: string): string {
  return text.replace(/&(?:quot|#x27|lt|gt|amp);/g, escape => ESCAPES[escape] ?? escape);
}
