import {condition} from './blocks.js';
import {shortList, turns} from './loops.js';
import type {Scope} from './scope.js';
import {braces} from './text.js';
import {NUMBER} from './types.js';

/** Puts a finished statement under some control flow that props decide. */
export function controlled(scope: Scope, line: string): string {
  const {choices, program} = scope;
  const body = braces([line]);
  const branches = [
    (): string => `if (${condition(scope)}) ${body}`,
    (): string => `if (${condition(scope)}) {} else ${body}`,
    (): string => `switch (${scope.value(NUMBER)}) ${braces(['case 0:', `case 2: ${body}`])}`,
  ];
  const exit = program.names.fresh('section');
  branches.push(() => `${exit}: ${braces([`if (${condition(scope)}) break ${exit};`, line])}`);
  const index = program.names.fresh('turn');
  const loops = [
    (): string =>
      `for (const ${index} of [1, 2]) ${braces([`if (${condition(scope)}) ${choices.pick(['break', 'continue'])};`, line])}`,
    (): string => `for (let ${index} = 0; ${index} < ${turns(scope)}; ${index}++) ${body}`,
    (): string => `for (const ${index} of ${shortList(scope).code}) ${body}`,
    (): string => `let ${index} = 0;\nwhile (${index}++ < ${turns(scope)}) ${body}`,
    (): string => `let ${index} = 0;\ndo ${body} while (++${index} < ${turns(scope)});`,
    (): string => `for (const ${index} in ${shortList(scope).code}) ${body}`,
  ];
  return choices.pick(scope.mayBranch && choices.chance(0.5) ? loops : branches)();
}
