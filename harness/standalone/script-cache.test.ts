import {readdirSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {folderWith} from '../case/testing/folder.js';
import {cachedOnDisk} from './script-cache.js';

const making = body => async () => ({imports: '', body, names: []});

test('a script is made once per key, and again when its file is damaged or cannot be written', async () => {
  const folder = folderWith();
  await cachedOnDisk('a', making('first'), folder);
  const file = path.join(folder, readdirSync(folder)[0]);
  expect((await cachedOnDisk('a', making('second'), folder)).body).toBe('first');
  expect((await cachedOnDisk('b', making('other'), folder)).body).toBe('other');
  writeFileSync(file, '{"imp');
  expect((await cachedOnDisk('a', making('third'), folder)).body).toBe('third');
  expect((await cachedOnDisk('a', making('fourth'), file)).body).toBe('fourth');
});
