import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {pathToFileURL} from 'node:url';
import {afterEach, expect, test, vi} from 'vitest';
import {builtFile} from '../case/package-root.js';
import {findChrome} from './chromium.js';

afterEach(() => vi.unstubAllEnvs());

test('takes the flag before the environment, and refuses a path that is no program', async () => {
  vi.stubEnv('PUPPETEER_EXECUTABLE_PATH', '/no/chrome');
  expect(await findChrome(process.execPath)).toBe(process.execPath);
  await expect(findChrome()).rejects.toThrow(/^PUPPETEER_EXECUTABLE_PATH: \/no\/chrome is not an executable/);
  await expect(findChrome(import.meta.dirname)).rejects.toThrow(/^--chrome: /);
});

test('says how to get a Chrome when there is none', async () => {
  vi.stubEnv('PUPPETEER_EXECUTABLE_PATH', '');
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  for (const name of ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']) vi.stubEnv(name, undefined);
  await expect(findChrome().finally(() => platform.mockRestore())).rejects.toThrow(/^no Chrome found: install [^\n]*$/);
});

test('Chromium ends when its parent is killed', async () => {
  const script = `const {ChromiumPage} = await import(${JSON.stringify(pathToFileURL(builtFile('harness/execution/chromium.js')))});
    const page = await ChromiumPage.open(process.argv[1]);
    page.tab.evaluate('for (;;);');
    console.log(page.tab.browser().process().pid);`;
  const parent = spawn(process.execPath, ['--input-type=module', '-e', script, await findChrome()], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  // Chromium leads a process group of its own, which holds its renderers too.
  const group = -Number(String(await once(parent.stdout, 'data')));
  expect(process.kill(group, 0)).toBe(true);
  parent.kill('SIGKILL');
  await vi.waitFor(() => expect(() => process.kill(group, 0)).toThrow('ESRCH'), {timeout: 60_000});
});
