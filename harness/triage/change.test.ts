import {expect, test} from 'vitest';
import {changedTokens} from './change.js';

test('one changed operator reads the same in any program', async () => {
  const small = await changedTokens('t0 = a < b', 't0 = a <= b', 'a < b');
  expect(small).toEqual(['+<=', '-<']);
  expect(await changedTokens('f(x < 1, y < 2); g()', 'f(x <= 1, y <= 2); g()', 'f g x y')).toEqual(small);
});

test('a lost separator reads the same between texts and before a tag', async () => {
  expect(await changedTokens('<p>a<!-- -->b</p>', '<p>ab</p>', 'p a b')).toEqual(['-<!-- -->']);
  expect(await changedTokens('<p>a<!-- --></p>', '<p>a</p>', 'p a')).toEqual(['-<!-- -->']);
});

test.each([
  ['nothing', 'f(a)', 'f(a)'],
  ["only the case's own names", 'f(a, b)', 'f(b)'],
  ['much', 'f(a)', 'if (c[0] !== a) { try { f(a) } catch { return } }'],
])('a change of %s is no evidence', async (_name, before, after) => {
  expect(await changedTokens(before, after, 'f a b')).toBeUndefined();
});
