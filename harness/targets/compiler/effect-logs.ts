import type {EffectLog} from './trace.js';

/** What each `console.log` printed, without consecutive repeats. Sorted, since places cannot be matched across sides. */
export function effectSequences(logs: EffectLog[]): string[] {
  return groupsOf(logs, log => log.site)
    .map(group => JSON.stringify(withoutRepeats(group.map(log => log.text))))
    .sort();
}

/** The lines of one `console.log` that has no equal on the other side, and those of one there that has none here. */
export function firstEffectMismatch(expected: EffectLog[], actual: EffectLog[]): [string[], string[]] | undefined {
  const [before, after] = [effectSequences(expected), effectSequences(actual)];
  if (before.join() === after.join() || sequencesByCall(expected).join() === sequencesByCall(actual).join())
    return undefined;
  return [firstUnmatched(before, after), firstUnmatched(after, before)];
}

/**
 * A `console.log` in a loop, a helper or a component with two instances prints a, b, a, b on one side and a, b on the
 * other. So this takes each instance apart, and all that one call of its effect prints as one line.
 */
function sequencesByCall(logs: EffectLog[]): string[] {
  const sequences = groupsOf(logs, log => `${log.site} ${log.effect}`).map(group => {
    const calls = groupsOf(group, log => log.call).map(call =>
      JSON.stringify(withoutRepeats(call.map(log => log.text))),
    );
    return withoutRepeats(calls).join();
  });
  return sequences.sort();
}

function firstUnmatched(sequences: string[], others: string[]): string[] {
  const count = (list: string[], sequence: string): number => list.filter(item => item === sequence).length;
  const unmatched = sequences.find(sequence => count(sequences, sequence) > count(others, sequence));
  return JSON.parse(unmatched ?? '[]') as string[];
}

function groupsOf(logs: EffectLog[], keyOf: (log: EffectLog) => unknown): EffectLog[][] {
  const groups = new Map<unknown, EffectLog[]>();
  for (const log of logs) {
    const group = groups.get(keyOf(log));
    if (group) group.push(log);
    else groups.set(keyOf(log), [log]);
  }
  return [...groups.values()];
}

function withoutRepeats(lines: string[]): string[] {
  return lines.filter((line, index) => line !== lines[index - 1]);
}
