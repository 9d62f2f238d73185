import {homedir} from 'node:os';
import path from 'node:path';
import {projectOf} from './packages.js';

/** Where installed subjects go. Anything in it can be made again. */
export function cacheDirectory(): string {
  if (process.env.LOCKSTEP_CACHE) return path.resolve(process.env.LOCKSTEP_CACHE);
  // Plug'n'Play has no node_modules to hide it in, and Yarn keeps its own cache in the home folder too.
  if ('pnp' in process.versions) {
    return path.join(process.env.XDG_CACHE_HOME || path.join(homedir(), '.cache'), 'react-lockstep');
  }
  const project = projectOf(process.cwd());
  return project ? path.join(project, 'node_modules/.cache/react-lockstep') : path.resolve('.lockstep/cache');
}
