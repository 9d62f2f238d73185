import type {Bisection, Tried} from '../harness/commands/bisect/index.js';
import {paint, type Style} from './style.js';
import {plainLine} from './text.js';

export function triedLine({version, outcome, reason}: Tried): string {
  return plainLine(`${outcome.padEnd(7)}  ${version}${reason ? ` (${reason})` : ''}`);
}

export function bisectionText(
  {subject, change, first, last, undecided, skipped, check, message}: Bisection,
  style: Style,
): string {
  const name = (version: string): string => (subject === 'react' ? `React ${version}` : `${subject}@${version}`);
  const [after, before] = change === 'broke' ? ['fails', 'passes'] : ['is fixed', 'fails'];
  return [
    plainLine(`${check}: ${message}`),
    ...skipped.map(({version, reason}) => paint(style, 'yellow', plainLine(`Skipped ${version}: ${reason}`))),
    paint(style, 'bold', `The first version that ${after} is ${name(first)}.`) +
      ` The last that ${before} is ${name(last)}.`,
    ...(undecided.length > 0
      ? [`The change may also lie in one that could not be judged: ${undecided.join(', ')}.`]
      : []),
  ].join('\n');
}
