import {createHash} from 'node:crypto';
import {createRequire} from 'node:module';
import {transformSync} from '@babel/core';
import {expect, test} from 'vitest';
import {arbitraryFrom, sampleAt} from '../choices.js';
import {buildModule} from './module.js';
import {samples} from './testing/samples.js';

const plugin = createRequire(import.meta.url)('babel-plugin-react-compiler');

function holding(programs: {constructs: string[]}[], name: string): number {
  return programs.filter(({constructs}) => constructs.includes(name)).length;
}

test('an avoided construct becomes rare, and does not vanish', () => {
  const usual = holding(samples(2, 300), 'props-object');
  const avoided = holding(samples(2, 300, {avoid: ['props-object']}), 'props-object');
  expect(avoided).toBeGreaterThan(0);
  expect(avoided).toBeLessThan(usual / 6);
});

test('hooks that a release of React lacks are left out', () => {
  const newHooks = /\b(use|useActionState|useOptimistic|useEffectEvent)\(/;
  expect(samples(3, 200).some(({source}) => newHooks.test(source))).toBe(true);
  expect(samples(3, 200, {react: '18.3.1'}).filter(({source}) => newHooks.test(source))).toEqual([]);
});

test('varied options stand on line 1, and each changes a flag of the compiler', () => {
  const environmentOf = (pragma: string) =>
    plugin.parseConfigPragmaForTests(pragma, {compilationMode: 'infer'}).environment;
  const flags = new Set(
    samples(4, 100, {varyOptions: true}).flatMap(({source}) => source.split('\n')[0].split(' ').slice(1)),
  );
  expect(flags.size).toBeGreaterThan(10);
  for (const flag of flags) expect(environmentOf(flag), flag).not.toEqual(environmentOf(''));
});

test('a module for another generator has no entry point, and none of what it was asked to leave out', () => {
  const options = {react: '19.3.1', reserved: ['Component'], repeated: true, without: ['use-state']};
  const arbitrary = arbitraryFrom(choices => buildModule(choices, options));
  const modules = Array.from({length: 100}, (_, index) => sampleAt(arbitrary, 5, index));
  for (const {name, declarations} of modules) {
    expect(name).toBe('Component2');
    expect(declarations).not.toContain('ENTRYPOINT');
  }
  expect(holding(modules, 'use-state') + holding(modules, 'use-effect')).toBe(0);
});

test('the Babel plugin memoizes most programs', () => {
  const memoized = samples(6, 14).filter(({source, extension}) => {
    const parserOpts = {plugins: ['jsx', 'typescript'] as ('jsx' | 'typescript')[]};
    const output = transformSync(source, {
      filename: `case${extension}`,
      configFile: false,
      parserOpts,
      plugins: [plugin.default],
    });
    return output?.code?.includes('react/compiler-runtime');
  });
  expect(memoized.length).toBeGreaterThanOrEqual(11);
});

// A change here means that old tokens no longer give their cases. Accept it with `vitest -u` when the generator changed.
test('a seed gives the cases that it gave before', () => {
  const hashes = samples(1, 5).map(({source}) => createHash('sha256').update(source).digest('hex').slice(0, 8));
  expect(hashes.join(' ')).toMatchInlineSnapshot(`"e3a67f61 1c161647 90f82ba2 20d4e788 5dcd831a"`);
});
