import {existsSync} from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

function findRoot(directory: string): string {
  return existsSync(path.join(directory, 'package.json')) ? directory : findRoot(path.dirname(directory));
}

/** This package's folder, whether this module runs from the source (in tests) or from dist/. */
export const PACKAGE_ROOT = findRoot(path.dirname(fileURLToPath(import.meta.url)));

/** A built file, such as `harness/execution/processes/worker.js`. */
export function builtFile(relativePath: string): string {
  return path.join(PACKAGE_ROOT, 'dist', relativePath);
}
