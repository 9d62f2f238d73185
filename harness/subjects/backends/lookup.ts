// Helps a build that lies where Node alone would not find its packages.
import Module, {isBuiltin} from 'node:module';
import path from 'node:path';
import {PACKAGE_ROOT} from '../../case/package-root.js';
import {entryOf, fileAt, inNodeModules, packageSeenFrom} from '../packages.js';

type Resolve = (request: string, parent: {filename?: string} | null | undefined, ...rest: unknown[]) => string;

const PACKAGE_REQUEST = /^((?:@[^/]+\/)?[^./#][^/]*)(\/.*)?$/;
/** The folders of the packages that Yarn installed. */
const YARNS_OWN = /\.zip[\\/]|[\\/](?:unplugged|__virtual__)[\\/]/;
const BABEL_TYPES = '@babel/types';

let isHelping = false;

/**
 * Yarn's Plug'n'Play hides every node_modules below the project, such as that of a kept copy. And a plugin's `dist`
 * that was copied out of its checkout has no @babel/types, the one package that it needs.
 */
export function helpToFindPackages(directory: string, {needsBabel = false} = {}): void {
  const isPlugAndPlay = 'pnp' in process.versions;
  if (isHelping || !(isPlugAndPlay || (needsBabel && !packageSeenFrom(directory, BABEL_TYPES)))) return;
  isHelping = true;
  const loader = Module as unknown as {_resolveFilename: Resolve};
  const usual = loader._resolveFilename;
  loader._resolveFilename = function (request, parent, ...rest) {
    const from = parent?.filename && path.dirname(parent.filename);
    const hidden = isPlugAndPlay && from && !YARNS_OWN.test(from) && inFolders(request, from);
    if (hidden) return hidden;
    try {
      return usual.call(this, request, parent, ...rest);
    } catch (error) {
      const ours = request === BABEL_TYPES ? packageSeenFrom(PACKAGE_ROOT, request) : undefined;
      if (!ours) throw error;
      return usual.call(this, ours.directory, parent, ...rest);
    }
  };
}

function inFolders(request: string, from: string): string | undefined {
  const [, name, inner] = PACKAGE_REQUEST.exec(request) ?? [];
  const found = name === undefined || isBuiltin(request) ? undefined : inNodeModules(from, name);
  return found && (inner === undefined ? entryOf(found.directory) : fileAt(found.directory + inner));
}
