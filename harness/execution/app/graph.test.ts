import {expect, onTestFinished, test, vi} from 'vitest';
import {folderWith} from '../../case/testing/folder.js';
import {writeApp} from '../../commands/audit/testing/app.js';
import {lower} from '../modules/graph.js';
import {evaluate} from '../modules/testing/evaluate.js';
import {readCompilerOptions} from './compiler-options.js';
import {variablesOf} from './define.js';
import {readEnv, withoutEnvValues} from './env.js';
import {loadAppGraph} from './graph.js';
import {readApp} from './read-app.js';

async function load(root, source, transform = lower) {
  const graph = await loadAppGraph({testCase: {path: `${root}/case.jsx`, source}, transform}, await readApp(root));
  if (graph.packages) new Function(graph.packages.text)();
  for (const id of graph.awaited) await evaluate(graph, id).__lockstepFinished;
  return evaluate(graph);
}

test("the app's own Vite gives aliases, constants, the environment's prefix, and plugins", async () => {
  const root = writeApp({
    'vite.config.ts': `import {writeFileSync} from 'node:fs';
      import {defineConfig} from 'vite';
      export default defineConfig(({mode}) => ({
        envPrefix: 'SHOP_',
        envDir: 'settings',
        define: {__VERSION__: JSON.stringify(mode + '-1'), __FLAGS__: {dark: true}},
        resolve: {alias: [{find: '~', replacement: import.meta.dirname + '/src'}, {find: /^#(\\w+)$/, replacement: '/src/pages/$1.js'}]},
        plugins: [
          [{name: 'menu', resolveId: id => (id === 'virtual:menu' ? '\\0menu' : null), load: id => (id === '\\0menu' ? 'export default ["soup"]' : null)}],
          {name: 'notes', transform: {filter: {id: '**/*.note'}, handler: text => 'export default ' + JSON.stringify(text.toUpperCase())}},
          {name: 'only-builds', apply: 'build', transform: () => 'throw 1'},
          {name: 'tanstack:router-generator', configResolved: () => writeFileSync('/dev/null/refused', '')},
        ],
      }));`,
    'settings/.env': 'SHOP_HOST=a\nSHOP_URL=https://${SHOP_HOST}/v1\nVITE_OTHER=1\nDATABASE=secret',
    'settings/.env.local': 'SHOP_HOST=b',
    'src/pages/a.js': 'export default <p>a</p>; export const title = "A";',
    'src/pages/b.js': 'export const title = "B";',
    'src/hello.note': 'hello',
    'src/all.js': `export const lazy = import.meta.glob('./pages/*.js', {import: 'title'});
      export const eager = import.meta.glob(['~/pages/*.js', '!**/a.js'], {eager: true, query: '?raw', import: 'default'});`,
  });
  const loaded = await load(
    root,
    `export {lazy, eager} from '~/all'; export {title} from '#b';
    export {default as menu} from 'virtual:menu'; export {default as note} from '~/hello.note';
    export const constants = [__VERSION__, __FLAGS__.dark], env = import.meta.env;`,
  );

  expect(loaded).toMatchObject({title: 'B', menu: ['soup'], note: 'HELLO', constants: ['development-1', true]});
  expect(loaded.env).toEqual({
    SHOP_HOST: 'b',
    SHOP_URL: 'https://b/v1',
    MODE: 'development',
    DEV: true,
    PROD: false,
    SSR: false,
    BASE_URL: '/',
  });
  expect(loaded.eager).toEqual({'/src/pages/b.js': 'export const title = "B";'});
  expect(Object.keys(loaded.lazy)).toEqual(['./pages/a.js', './pages/b.js']);
  expect(await loaded.lazy['./pages/a.js']()).toBe('A');
});

test("a case outside the app gets the app's copy of a package, and its own of one that the app lacks", async () => {
  const root = folderWith({
    'app/package.json': '{}',
    'app/node_modules/theme/index.js': 'exports.of = "app";',
    'out/node_modules/theme/index.js': 'exports.of = "elsewhere";',
    'out/node_modules/extra/index.js': 'exports.extra = true;',
  });
  const testCase = {path: `${root}/out/case.jsx`, source: "export {of} from 'theme'; export {extra} from 'extra';"};
  const graph = await loadAppGraph({testCase, transform: lower}, await readApp(`${root}/app`));
  new Function(graph.packages.text)();
  expect(evaluate(graph)).toMatchObject({of: 'app', extra: true});
});

test('a Vite config that does not load is a warning, and the rest is still read', async () => {
  const app = await readApp(writeApp({'vite.config.js': 'throw new Error("no token")', '.env': 'VITE_A=1'}));
  expect(app).toMatchObject({
    env: {VITE_A: '1'},
    warnings: [expect.stringMatching(/vite\.config\.js does not load.*no token/)],
  });
});

test('an example file is the last resort, and no value that could be a secret is left in a report', () => {
  const example = {'.env.example': 'VITE_KEY="sk \\"a\\" 1234"\nVITE_ON=true\nVITE_API_URL=<yours>'};
  expect(readEnv(writeApp({...example, '.env': 'VITE_B=2'}), ['VITE_'])).toEqual({VITE_B: '2'});
  expect(readEnv(writeApp(example), ['VITE_'])).toMatchObject({VITE_ON: 'true', VITE_API_URL: 'http://localhost'});

  const env = variablesOf({env: {VITE_ON: 'true'}, define: {'process.env': JSON.stringify({VITE_KEY: 'sk "a" 1234'})}});
  const seen = {dom: JSON.stringify([env.VITE_KEY, 'true']), logs: [`?key=${encodeURIComponent(env.VITE_KEY)}`]};
  expect(withoutEnvValues(seen, env)).toEqual({dom: '["$VITE_KEY","true"]', logs: ['?key=$VITE_KEY']});
});

test("a package's browser field, modules of Node, and what stands in for Next.js", async () => {
  const root = writeApp({
    'next.config.js': '',
    '.env': 'NEXT_PUBLIC_A=1\nTOKEN=2',
    'two/package.json': '{"main": "./node.js", "browser": {"./node.js": "./web.js", "./native.js": false}}',
    'two/node.js': 'throw new Error("for Node")',
    'two/native.js': 'throw new Error("for Node")',
    'two/web.js': 'require("./native.js"); require("node:fs"); exports.where = "web";',
    'actions.ts': `'use server'; import db from 'not-installed';
      export async function save(state: object, form: FormData) { return db.save(form); }
      export const remove = async (id: number) => { await db.remove(id); };`,
    'logo.png': '',
  });
  const loaded = await load(
    root,
    `import 'server-only'; import {Inter} from 'next/font/google';
    export {where} from './two'; export * as actions from './actions'; export {default as logo} from './logo.png';
    export {getImageProps} from 'next/image'; export const font = Inter({}), env = process.env;`,
  );

  expect(loaded).toMatchObject({where: 'web', font: {className: 'font'}, logo: {src: '/logo.png'}});
  expect(loaded.env).toEqual({NEXT_PUBLIC_A: '1', NODE_ENV: 'development', PUBLIC_URL: ''});
  expect(loaded.getImageProps({src: loaded.logo, priority: true, alt: 'a'})).toEqual({
    props: {src: '/logo.png', alt: 'a'},
  });
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  expect(await loaded.actions.save({step: 1}, new FormData())).toEqual({step: 1});
  expect(await loaded.actions.remove(1)).toBeUndefined();
  expect(log).toHaveBeenLastCalledWith('remove', 1);
});

test('paths of a jsconfig, legacy decorators, and a package that imports what is not installed', async () => {
  const root = folderWith({
    'package.json': '{}',
    'jsconfig.json': '{"compilerOptions": {"baseUrl": "src", "experimentalDecorators": true}}',
    'src/lib/store.js': `const seen = [];\nclass Store {\n@((target, key) => void seen.push(key))\nsize = 1;\n@mark\ncount = 1; }
      function mark(target, key) { seen.push(key); }\nexport {seen};`,
    'node_modules/lazy/index.js': 'exports.works = true; exports.rarely = () => require("optional-peer");',
  });
  const source = `export {seen} from 'lib/store'; export {works} from 'lazy';`;
  expect(await load(root, source, text => text)).toMatchObject({seen: ['size', 'count'], works: true});
});

test.each([
  [
    'vite.config.ts',
    `const mine = {target: '18', logger, sources: f => f} as const; react({babel: {plugins: [['babel-plugin-react-compiler', mine]]}})`,
  ],
  ['vite.config.js', `babel({presets: [reactCompilerPreset({target: '18'})]})`],
  ['next.config.mjs', `export default {experimental: {reactCompiler: {target: '18', panicThreshold: 'all_errors'}}}`],
  ['.babelrc', `{"plugins": [["react-compiler", {"target": "18"}]]} // with a comment`],
])("the compiler's options are read from %s", (file, text) => {
  expect(readCompilerOptions(writeApp({[file]: text}))).toEqual({target: '18'});
});
