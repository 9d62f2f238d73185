import {firstLineOf} from '../../../case/errors.js';

const MINIFIED = /^Minified React error #(\d+)/;

/** An error's first line without what varies from case to case, or between jsdom and Chromium. */
export function gistOf({name, message}: {name: string; message: string}): string {
  if (name !== 'Error' && !/^(?:Type|Reference|Range|Syntax)Error$/.test(name)) return name;
  const code = MINIFIED.exec(message)?.[1];
  if (code !== undefined) return `React error ${code}`;
  const line = firstLineOf(message)
    .replace(/<[^<>]*>/g, '<…>')
    .replace(/"[^"]*"/g, '"…"')
    .replace(/\d+/g, 'N');
  return `${name === 'Error' ? '' : `${name}: `}${line.split(/(?<=\.) /, 1)[0]}`;
}
