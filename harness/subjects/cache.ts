import {existsSync} from 'node:fs';
import path from 'node:path';

function projectRoot(directory: string): string | undefined {
  if (existsSync(path.join(directory, 'package.json'))) return directory;
  const parent = path.dirname(directory);
  return parent === directory ? undefined : projectRoot(parent);
}

/** Where installed subjects go. Anything in it can be made again. */
export function cacheDirectory(): string {
  if (process.env.LOCKSTEP_CACHE) return path.resolve(process.env.LOCKSTEP_CACHE);
  const project = projectRoot(process.cwd());
  return project ? path.join(project, 'node_modules/.cache/react-lockstep') : path.resolve('.lockstep/cache');
}
