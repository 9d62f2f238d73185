import * as t from '@babel/types';
import {findEntryPoint} from '../../../../case/parse.js';
import {functionName, isComponentName, isHookName} from '../../../../syntax/names.js';
import {functionAround, nodesOf} from '../../../../syntax/tree.js';
import {call} from './calls.js';
import {evaluate} from './expressions.js';
import {renderLater} from './jsx.js';
import {Machine} from './machine.js';
import {execute} from './statements.js';
import {fieldOf, union} from './values.js';

/**
 * Runs a case over abstract values, along every path and into every call: the module, a render, its children, then each
 * effect and handler. Gives the rules broken on the way, once per place.
 */
export function violationsInRun(file: t.File): string[] {
  const machine = new Machine({evaluate, execute, call});
  machine.maybe(() => machine.execute(file.program));
  const entry = machine.evaluate(findEntryPoint(file));
  const props = fieldOf(union(fieldOf(entry, 'params'), fieldOf(entry, 'sequentialRenders')));
  renderLater(machine, fieldOf(entry, 'fn'), props);
  runTasks(machine);

  // Components and hooks that nothing renders are run too, since a lint would complain of them in the shrunk case.
  for (const node of nodesOf(file)) {
    if (!t.isFunction(node) || functionAround(node) || machine.reached.has(node)) continue;
    if (!isComponentName(functionName(node)) && !isHookName(functionName(node))) continue;
    machine.moment = 'module';
    renderLater(machine, machine.evaluate(node), []);
    runTasks(machine);
  }
  machine.reportReadsOfChangingValues();
  return [...machine.broken.values()].flatMap(rules => [...rules]);
}

function runTasks(machine: Machine): void {
  for (let task = machine.tasks.shift(); task; task = machine.tasks.shift()) task();
}
