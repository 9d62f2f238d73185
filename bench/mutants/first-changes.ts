import type {Mutant} from './sites.js';
import type {Input, SwitchedPlugin} from './switched-plugin.js';

/** A mutant whose loops take this many times the release's turns is taken never to end. */
const PATIENCE = 20;

/**
 * For each mutant, the index of the first input whose printed code it changes. Mutants are tried many at a time, and a
 * group that changes the code is halved until the culprits are alone, so the usual input is compiled only twice.
 */
export function firstChanges(
  plugin: SwitchedPlugin,
  mutants: readonly Mutant[],
  inputs: readonly Input[],
  {skipDeclined = false} = {},
): Map<Mutant, number> {
  const found = new Map<Mutant, number>();
  let groups = [[...mutants]];
  for (const [index, input] of inputs.entries()) {
    if (found.size === mutants.length) break;
    const release = plugin.compile(input);
    if (skipDeclined && release.declined) continue;

    /** Records the culprits in a group. Gives a part to keep apart, when the others change the code only together. */
    const search = (group: readonly Mutant[]): Mutant[] | undefined => {
      if (group.length === 0) return undefined;
      const {code, reached} = plugin.compile(input, group, release.turns * PATIENCE + 10_000);
      // One mutant can keep another from being evaluated, as when it drops the whole condition around it.
      const hidden = group.filter(mutant => !reached.has(mutant));
      if (code === release.code) return hidden.length < group.length ? search(hidden) : undefined;
      const before = found.size;
      if (group.length === 1) return void found.set(group[0] as Mutant, index);
      const half = group.slice(0, group.length >> 1);
      const apart = [search(half), search(group.slice(half.length))].find(part => part !== undefined);
      return apart ?? (found.size === before ? half : undefined);
    };

    groups = groups.flatMap(group => {
      const apart = search(group.filter(mutant => release.reached.has(mutant))) ?? [];
      const parts = [apart, group.filter(mutant => !apart.includes(mutant))];
      return parts.map(part => part.filter(mutant => !found.has(mutant))).filter(part => part.length > 0);
    });
  }
  return found;
}
