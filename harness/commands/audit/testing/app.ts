import {realpathSync, symlinkSync} from 'node:fs';
import path from 'node:path';
import {PACKAGE_ROOT} from '../../../case/package-root.js';
import {folderWith} from '../../../case/testing/folder.js';

/** A project that has our packages installed, React's types among them. */
export function writeApp(files: Record<string, string>): string {
  const root = folderWith({'package.json': '{}', ...files});
  symlinkSync(realpathSync(path.join(PACKAGE_ROOT, 'node_modules')), path.join(root, 'node_modules'), 'junction');
  return root;
}
