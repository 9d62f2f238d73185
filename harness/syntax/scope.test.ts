import {traverse} from '@babel/core';
import {expect, test} from 'vitest';
import {sampleAt} from '../../generators/choices.js';
import {programGenerator} from '../../generators/program/index.js';
import {parseCase} from '../case/parse.js';
import {caseOf} from '../shrink/testing/reduce.js';
import {bindingOf, scopesOf} from './scope.js';

test('resolves each name of generated programs as Babel does', () => {
  const arbitrary = programGenerator.arbitrary({react: '19.3.1'});
  const programs = Array.from({length: 60}, (_, index) => sampleAt(arbitrary, 1, index));
  let compared = 0;
  for (const {source} of programs.filter(({extension}) => extension === '.jsx')) {
    const file = parseCase(caseOf(source, 'jsx'));
    scopesOf(file);
    traverse(file, {
      ReferencedIdentifier({node, scope, key}) {
        if (key === 'label') return;
        expect(bindingOf(node)?.identifier.start, `${node.name} in\n${source}`).toBe(
          scope.getBinding(node.name)?.identifier.start,
        );
        compared++;
      },
    });
  }
  expect(compared).toBeGreaterThan(1000);
});

test('knows the names of TypeScript', () => {
  const source = 'type A = {b: C}; enum E {F} function f<T>(g: (h: A) => void) { return [E.F] as const; }';
  const {bindings, free} = scopesOf(parseCase(caseOf(source)));
  expect(bindings.map(({name, references}) => `${name} ${references.length}`)).toEqual(['A 1', 'E 1', 'f 0', 'g 0']);
  expect(free.map(({name}) => name)).toEqual(['C']);
});
