import * as t from '@babel/types';
import {bindingOf} from '../../../../syntax/scope.js';
import {jumpTarget} from '../../../../syntax/tree.js';
import {assign, iterate} from './access.js';
import type {Exit, Machine} from './machine.js';
import {Path, union} from './values.js';

export function execute(machine: Machine, node: t.Node): void {
  if (t.isBlockStatement(node) || t.isProgram(node)) {
    hoist(machine, node.body);
    for (const statement of node.body) machine.execute(statement);
  } else if (t.isVariableDeclaration(node)) {
    for (const {id, init} of node.declarations) assign(machine, id, machine.evaluate(init), 'declare');
  } else if (t.isClassDeclaration(node) && node.id) {
    assign(machine, node.id, machine.evaluate(node), 'declare');
  } else if (t.isExpressionStatement(node)) {
    machine.evaluate(node.expression);
  } else if (t.isExportNamedDeclaration(node)) {
    machine.execute(node.declaration);
  } else if (t.isIfStatement(node)) {
    machine.evaluate(node.test);
    machine.branch(...[node.consequent, node.alternate].map(arm => () => machine.execute(arm)));
  } else if (t.isReturnStatement(node) || t.isThrowStatement(node)) {
    const value = machine.evaluate(node.argument);
    const exit = t.isReturnStatement(node) ? machine.calls.at(-1)?.exit : machine.catches.at(-1);
    if (exit) exit.value = union(exit.value, value);
    leave(machine, exit?.paths);
  } else if (t.isBreakStatement(node) || t.isContinueStatement(node)) {
    const target = jumpTarget(node);
    leave(machine, target && machine.jumps.get(t.isContinueStatement(node) ? (target as t.Loop).body : target));
  } else if (t.isTryStatement(node)) {
    executeTry(machine, node);
  } else if (t.isLoop(node)) {
    landingAfter(machine, node, () => executeLoop(machine, node));
  } else if (t.isSwitchStatement(node)) {
    landingAfter(machine, node, () => executeSwitch(machine, node));
  } else if (t.isLabeledStatement(node)) {
    landingAfter(machine, node, () => machine.execute(node.body));
  }
}

function hoist(machine: Machine, statements: readonly t.Statement[]): void {
  for (const statement of statements) {
    const node =
      t.isExportNamedDeclaration(statement) || t.isExportDefaultDeclaration(statement)
        ? statement.declaration
        : statement;
    if (t.isFunctionDeclaration(node) && node.id) assign(machine, node.id, machine.evaluate(node), 'declare');
  }
}

function leave(machine: Machine, destination: Path[] | undefined): void {
  destination?.push(machine.path.copy());
  machine.path.hasEnded = true;
}

/**
 * Runs `run`, and then goes on from all states that reach the end of `target`, by a `break` or `continue` or by falling
 * through.
 */
function landingAfter(machine: Machine, target: t.Node, run: () => void): void {
  const [outer, arrivals] = [machine.jumps.get(target), [] as Path[]];
  machine.jumps.set(target, arrivals);
  run();
  // In `while (a) while (b) …`, the inner loop is the target of its own `break` and of the outer `continue`.
  if (outer) machine.jumps.set(target, outer);
  machine.path = Path.join([machine.path, ...arrivals]);
}

/** Runs the body twice, so that the second round sees what the first has captured or assigned. */
function executeLoop(machine: Machine, loop: t.Loop): void {
  const init = t.isForStatement(loop) ? loop.init : undefined;
  if (t.isVariableDeclaration(init)) machine.execute(init);
  else machine.evaluate(init);
  const items = t.isForXStatement(loop) ? iterate(machine, loop, machine.evaluate(loop.right)) : [];
  const round = (): void => {
    if (t.isForXStatement(loop)) {
      const declared = t.isVariableDeclaration(loop.left) ? loop.left.declarations[0]?.id : undefined;
      assign(machine, declared ?? loop.left, t.isForOfStatement(loop) ? items : [], declared ? 'declare' : 'write');
    } else if (!t.isDoWhileStatement(loop)) machine.evaluate(loop.test);
    landingAfter(machine, loop.body, () => machine.execute(loop.body));
    if (t.isDoWhileStatement(loop)) machine.evaluate(loop.test);
    // Each round has its own copy of a `let` counter.
    for (const {id} of t.isVariableDeclaration(init, {kind: 'let'}) ? init.declarations : []) {
      machine.path.frozen.delete(bindingOf(id)!);
    }
    if (t.isForStatement(loop)) machine.evaluate(loop.update);
  };
  machine.maybe(() => {
    round();
    machine.maybe(round);
  });
}

function executeSwitch(machine: Machine, node: t.SwitchStatement): void {
  machine.evaluate(node.discriminant);
  hoist(
    machine,
    node.cases.flatMap(({consequent}) => consequent),
  );
  for (const {test} of node.cases) machine.evaluate(test);
  const start = machine.path.copy();
  for (const {consequent} of node.cases) {
    machine.path = Path.join([machine.path, start.copy()]);
    for (const statement of consequent) machine.execute(statement);
  }
  if (node.cases.every(({test}) => test)) machine.path = Path.join([machine.path, start]);
}

function executeTry(machine: Machine, {block, handler, finalizer}: t.TryStatement): void {
  const thrown: Exit = {paths: [machine.path.copy()], value: []};
  if (handler) machine.catches.push(thrown);
  machine.execute(block);
  if (handler) {
    machine.catches.pop();
    const completed = machine.path;
    const isThrownByCase = thrown.paths.length > 1;
    machine.path = Path.join([...thrown.paths, completed.copy()]);
    // With no `throw` in reach, what is caught is the engine's error, whose message names variables.
    if (handler.param)
      assign(machine, handler.param, isThrownByCase ? thrown.value : [machine.make('an error')], 'declare');
    machine.execute(handler.body);
    machine.path = Path.join([machine.path, completed]);
  }
  machine.execute(finalizer);
}
