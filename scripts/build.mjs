// Compiles the source into dist/, and bundles each `*.page.ts` into one script that a page can evaluate.
import {spawnSync} from 'node:child_process';
import {chmodSync, copyFileSync, existsSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {globSync} from 'tinyglobby';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', {recursive: true, force: true});

const typescript = path.dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
// Types are checked by `npm run typecheck`.
const {status} = spawnSync(process.execPath, [path.join(typescript, 'bin/tsc'), '--noCheck'], {stdio: 'inherit'});
if (status !== 0) process.exit(status ?? 1);

// A bundle takes the place of its module, which standalone scripts are made from.
for (const file of globSync('dist/harness/**/*.page.js')) copyFileSync(file, file.replace(/js$/, 'unbundled.js'));

await build({
  entryPoints: globSync('{harness,reports}/**/*.page.ts'),
  outbase: '.',
  outdir: 'dist',
  bundle: true,
  format: 'iife',
  globalName: 'pageExports',
  alias: {'@testing-library/dom': './harness/targets/compiler/events/testing-library.ts'},
  target: 'es2023',
  logLevel: 'error',
});

// Only the types that the package's exports lead to are a promise, so the rest do not ship.
const {exports} = JSON.parse(readFileSync('package.json', 'utf8'));
const publicTypes = new Set(Object.values(exports).flatMap(({types}) => (types ? path.resolve(types) : [])));
for (const file of publicTypes) {
  for (const [, name] of readFileSync(file, 'utf8').matchAll(/['"](\.[^'"]*)\.js['"]/g)) {
    publicTypes.add(path.resolve(path.dirname(file), `${name}.d.ts`));
  }
}
for (const file of globSync('dist/**/*.d.ts')) if (!publicTypes.has(path.resolve(file))) rmSync(file);

const {configAsJsonSchema} = await import('../dist/harness/commands/config/schema.js');
writeFileSync('dist/config.schema.json', JSON.stringify(configAsJsonSchema(), null, 2));

const bin = 'dist/harness/cli/bin.js';
if (existsSync(bin)) chmodSync(bin, 0o755);
