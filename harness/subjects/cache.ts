import path from 'node:path';
import {projectOf} from './packages.js';

/** Where installed subjects go. Anything in it can be made again. */
export function cacheDirectory(): string {
  if (process.env.LOCKSTEP_CACHE) return path.resolve(process.env.LOCKSTEP_CACHE);
  const project = projectOf(process.cwd());
  return project ? path.join(project, 'node_modules/.cache/react-lockstep') : path.resolve('.lockstep/cache');
}
