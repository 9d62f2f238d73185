import {isBuiltin} from 'node:module';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {build, type BuildFailure, type Plugin} from 'esbuild';
import {firstLineOf, InputError} from '../../case/errors.js';
import {builtFile, PACKAGE_ROOT} from '../../case/package-root.js';
import {readText} from '../../case/read.js';

/** The bundle has no file to resolve packages from, so it names each by its full path. */
const packagesByPath: Plugin = {
  name: 'packages-by-path',
  setup(bundler) {
    bundler.onLoad({filter: /\.[cm]?[jt]s$/i}, ({path: file}) => ({
      contents: readText(file),
      loader: /ts$/i.test(file) ? 'ts' : 'js',
    }));
    bundler.onResolve({filter: /^[^.]/}, async ({path: name, kind, resolveDir, pluginData}) => {
      if (pluginData || isBuiltin(name) || path.isAbsolute(name)) return undefined;
      const from = async (directory: string): Promise<string> =>
        (await bundler.resolve(name, {kind, resolveDir: directory, pluginData: true})).path;
      // Our own dependencies, fast-check above all, are at hand even where the package manager hides them.
      const file =
        name === 'react-lockstep'
          ? builtFile('harness/index.js')
          : (await from(resolveDir)) || (await from(PACKAGE_ROOT));
      if (!file || /\.[cm]?tsx?$/.test(file)) return undefined;
      return {path: kind === 'require-call' ? file : pathToFileURL(file).href, external: true};
    });
  },
};

async function bundle(file: string): Promise<string> {
  const absolute = path.resolve(file);
  const [filename, dirname, url] = [absolute, path.dirname(absolute), pathToFileURL(absolute).href].map(text =>
    JSON.stringify(text),
  ) as [string, string, string];
  try {
    const {outputFiles} = await build({
      entryPoints: [absolute],
      absWorkingDir: process.cwd(),
      bundle: true,
      write: false,
      platform: 'node',
      target: 'node20',
      format: 'esm',
      mainFields: ['main'],
      conditions: [],
      logLevel: 'silent',
      plugins: [packagesByPath],
      banner: {js: `const require = process.getBuiltinModule('node:module').createRequire(${filename});`},
      define: {
        __filename: filename,
        __dirname: dirname,
        'import.meta.filename': filename,
        'import.meta.dirname': dirname,
        'import.meta.url': url,
      },
    });
    return outputFiles[0]?.text ?? '';
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? [];
    if (first?.detail instanceof InputError) throw first.detail;
    const place = first?.location ? `${first.location.file}:${first.location.line}:${first.location.column + 1}` : file;
    throw new InputError(`${place}: ${first?.text ?? firstLineOf(error)}`);
  }
}

/** The default export of a JavaScript or TypeScript file. Nothing is written to disk. */
export async function defaultExportOf(file: string): Promise<unknown> {
  // A missing file gets our own message, not esbuild's.
  readText(file);
  const url = `data:text/javascript;base64,${Buffer.from(await bundle(file)).toString('base64')}`;
  try {
    return await ((await import(url)) as {default?: unknown}).default;
  } catch (error) {
    throw new InputError(`${file}: ${firstLineOf(error).replaceAll(url, file)}`);
  }
}
