import {readFileSync} from 'node:fs';
import type {Command} from 'commander';
import {expect, test} from 'vitest';
import {createProgram} from '../harness/cli/program.js';

const reference = readFileSync('docs/reference.md', 'utf8');
const commandsUnder = (parent: Command): Command[] =>
  parent.commands.flatMap(command => [command, ...commandsUnder(command)]);
const commands = commandsUnder(createProgram());

test('the reference names every command', () => {
  const rows = reference.match(/^\| `[^`]*`/gm)!.join(' ');
  expect(commands.map(command => command.name()).filter(name => !rows.includes(name))).toEqual([]);
});

test('the reference names every flag, and no other', () => {
  const flags = commands.flatMap(command => command.options.map(option => option.long));
  expect(new Set(reference.match(/--[a-z][a-z-]*/g))).toEqual(new Set(flags));
});
