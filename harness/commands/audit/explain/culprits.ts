import {relative} from '../paths.js';
import type {Culprit} from '../types.js';
import {libraryUsedBy} from './libraries.js';
import {lintHooks} from './lint.js';
import {ruleBreaksIn} from './rule-breaks.js';
import type {Suspect} from './suspects.js';

/** All that a report says of a function that is to blame. */
export function culpritOf(suspect: Suspect): Culprit {
  const {file, source, name, node} = suspect;
  const [line = 0, lastLine = 0, bodyLine = 0] = [node.loc?.start.line, node.loc?.end.line, node.body.loc?.start.line];
  const lint = lintHooks(source, file)?.filter(message => message.line >= line && message.line <= lastLine) ?? null;
  const text = source.split(/\r?\n/)[bodyLine - 1] ?? '';
  const optOut = {line: bodyLine, text, hasBlock: node.body.type === 'BlockStatement'};
  return {
    file: relative(file),
    line,
    name,
    lint,
    ruleBreaks: ruleBreaksIn(suspect),
    library: libraryUsedBy(suspect),
    optOut,
  };
}
