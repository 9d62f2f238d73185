import {runInNewContext} from 'node:vm';
import {expect, test} from 'vitest';
import {inline} from './inline.js';

/** Inlines `main` of the first module, and runs it. */
async function inlined(modules: Record<string, string>, ...omissions) {
  const replacements = Object.fromEntries(Object.entries(modules).map(([name, code]) => [`harness/${name}.js`, code]));
  const {body, names} = await inline({roots: [[Object.keys(replacements)[0], 'main']], replacements, omissions});
  const code = body.replace(/\/\/ ==== start[^]*/, '');
  return {
    code,
    flat: code
      .replace(/\/\/ ====.*/g, '')
      .replace(/\s+/g, ' ')
      .trim(),
    run: () => runInNewContext(`${code}\n${names[0]}()`),
  };
}

test('takes what is used, with its comments, and keeps equal names apart', async () => {
  const {code, run} = await inlined({
    a: "import {size as other} from './b.js'; const size = 1; export const main = () => ({size, other});",
    b: '/** Unused. */ export const spare = 0;\n/** Used. */\nexport const size = 2;',
  });
  expect(run()).toEqual({size: 1, other: 2});
  expect(code).toContain('/** Used. */');
  expect(code).not.toMatch(/spare|Unused/);
});

test('a section comes before those that it uses, unless it needs them while it loads', async () => {
  const {code, run} = await inlined({
    a: "import {late} from './b.js'; import {make} from './c.js'; const made = make(); export const main = () => late + made;",
    b: 'export const late = 1;',
    c: "import {base} from './d.js'; export const make = () => base;",
    d: 'export const base = 2;',
  });
  expect(code.match(/\w(?=\.js ====)/g)).toEqual(['d', 'c', 'a', 'b']);
  expect(run()).toBe(3);
});

test('a method that nothing calls goes with all that it alone used, but one that others may call stays', async () => {
  const {code, run} = await inlined({
    a: `const helper = () => 1;
      export class Own { kept() { return 1; } spare() { return this.inner(); } inner() { return helper(); } toString() { return '2'; } }
      export class Foreign extends Map { get() { return 3; } }
      export const main = () => [new Own().kept(), String(new Own()), Object.getOwnPropertyNames(Foreign.prototype)];`,
  });
  expect(run()).toEqual([1, '2', ['constructor', 'get']]);
  expect(code).not.toMatch(/spare|inner|helper/);
});

test.each([
  ['if (a.chrome) b(); else c();', {replace: {chrome: 'undefined'}}, 'c();'],
  ['const x = a.chrome; if (!x) return 1; return b(x);', {replace: {chrome: 'undefined'}}, 'return 1;'],
  ['a.chrome = 1; b({chrome: 2});', {replace: {chrome: 'undefined'}}, 'a.chrome = 1; b({chrome: 2});'],
  ['b(a.guard(c, 1));', {replace: {'a.guard()': '$0'}}, 'b(c);'],
  ['b(c.guard(c));', {replace: {'a.guard()': '$0'}}, 'b(c.guard(c));'],
  ['for (const x of a.list()) b(x); c(...a.list());', {replace: {'list()': '[]'}}, 'c();'],
  ['if (b() && a.off) c();', {replace: {off: 'false'}}, 'if (b() && false) c();'],
  ['try { b(); } catch (e) { if (e instanceof a) c(); throw e; }', {replace: {'instanceof a': 'false'}}, 'b();'],
  ['a.entries(b); const x = this.keys();', {}, 'a.entries(b); const x = this.keys();'],
  ['b({x: 1, y: 2});', {drop: ['x']}, 'b({y: 2});'],
  ['b({x: 1});', {drop: ['x'], in: /elsewhere/}, 'b({x: 1});'],
  ["if (a.kind === 'x' || a.kind === 'y') b();", {never: {kind: ['x']}}, "if (a.kind === 'y') b();"],
  [
    "switch (a.kind) { case 'y': case 'x': return b(); case 'z': return c(); }",
    {never: {kind: ['x', 'z']}},
    "switch (a.kind) { case 'y': return b(); }",
  ],
])('%s under %o', async (body, omission, left) => {
  const {flat} = await inlined({a: `export function main(a, b, c) { ${body} }`}, omission);
  expect(flat).toBe(`function main(a, b, c) { ${left} }`);
});

test('an import that no script can have is an error, and no script that fails later', async () => {
  await expect(async () => inlined({a: "import x from 'semver'; export const main = x;"})).rejects.toThrow(/semver/);
});
