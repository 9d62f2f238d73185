import {readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {expect, test} from 'vitest';
import {firstChanges} from './first-changes.js';
import {findSites, withMutant} from './sites.js';
import {SwitchedPlugin} from './switched-plugin.js';

// A plugin in miniature, which renames identifiers.
const text = `// src/Optimization/Rename.ts
function rename(node) {
  switch (node.name) {
    case 'a':
      node.name = 'one';
      break;
  }
  if (node.name === 'b' && node.name.length === 1) node.name = 'two';
  while (node.name === 'c') {
    node.name = 'three';
  }
  if (node.name === 'd') node.name = 'four';
  if (node.name === 'd') node.name = 'four';
  CompilerError.invariant(node.name !== '' && node.name !== 'e');
}
// src/Validation/Check.ts
var CompilerError = {invariant(holds) { if (!holds) throw new Error(); }};
exports.default = () => ({visitor: {Identifier: path => rename(path.node)}});
`;
const {mutants, loopBodies} = findSites(text);
const plugin = new SwitchedPlugin({path: import.meta.filename, text}, mutants, loopBodies);
const inputs = ['d;', 'a;', 'b;', 'c;'].map(source => ({name: 'case.js', source, compilationMode: 'infer' as const}));

test('each mutant is told apart by the first input that it changes, even one that never ends', () => {
  const found = firstChanges(plugin, mutants, inputs);
  expect(mutants.map(mutant => `${mutant.description}: ${found.get(mutant)}`).sort()).toEqual([
    "drop case 'a': 1",
    "drop condition node.name === 'b': 0",
    'drop condition node.name.length === 1: undefined',
    // The two statements do the same, so only both together change anything.
    "drop node.name = 'four': undefined",
    "drop node.name = 'four': undefined",
    "drop node.name = 'one': 1",
    "drop node.name = 'three': 3",
    "drop node.name = 'two': 2",
    "never node.name === 'b' && node.name.length === 1: 2",
    "never node.name === 'd': undefined",
    "never node.name === 'd': undefined",
  ]);
});

test('a mutant written to a file does what its switch does', () => {
  const mutant = mutants.find(({description}) => description === "drop case 'a'")!;
  const alone = new SwitchedPlugin({path: import.meta.filename, text: withMutant(text, mutant)}, [], []);
  expect(
    [plugin.compile(inputs[1]), plugin.compile(inputs[1], [mutant]), alone.compile(inputs[1])].map(({code}) => code),
  ).toEqual(['one;', 'a;', 'a;']);
});

test('the installed plugin has sites in all of its passes, and none in its validations', () => {
  const bundle = readFileSync(createRequire(import.meta.url).resolve('babel-plugin-react-compiler'), 'utf8');
  const passes = [...new Set(findSites(bundle).mutants.map(({pass}) => pass))];
  expect(passes).toEqual(expect.arrayContaining(['HIR/BuildHIR.ts', 'ReactiveScopes/CodegenReactiveFunction.ts']));
  expect(passes.filter(pass => pass.includes('Validat'))).toEqual([]);
});
