import {existsSync} from 'node:fs';
import {createRequire, syncBuiltinESMExports} from 'node:module';
import path from 'node:path';
import {firstLineOf, InputError} from '../case/errors.js';
import {PACKAGE_ROOT} from '../case/package-root.js';
import {projectAround} from './project.js';

/**
 * Does what `yarn` would have done, had it started us. Otherwise a project under Plug'n'Play would seem to have no
 * packages, and we would test our React in place of its own.
 */
export function adoptPlugAndPlay(): void {
  if ('pnp' in process.versions) return;
  const {root} = projectAround();
  const map = path.join(root, '.pnp.cjs');
  // Below the project, the map would hide our own packages from us.
  if (!existsSync(map) || PACKAGE_ROOT.startsWith(root + path.sep)) return;
  try {
    (createRequire(map)(map) as {setup(): void}).setup();
  } catch (error) {
    throw new InputError(`${map}: ${firstLineOf(error)}; run \`yarn install\``);
  }
  syncBuiltinESMExports();
  process.env.NODE_OPTIONS = `--require ${JSON.stringify(map)} ${process.env.NODE_OPTIONS ?? ''}`;
}
