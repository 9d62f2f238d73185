import path from 'node:path';

/** A path as reports give it: from the working folder, with forward slashes. */
export function relative(file: string): string {
  return path.relative('.', file).replaceAll(path.sep, '/');
}
