import {readFileSync} from 'node:fs';
import path from 'node:path';
import {packageSeenFrom} from '../../../subjects/packages.js';
import {packageOf, type Reach} from '../app-code/index.js';

interface Manifest {
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, {optional?: boolean}>;
}

const peersByPackage = new Map<string, string[]>();

/** Adds the peers that the code's packages require: one that is built on TanStack Query needs its provider too. */
export function withPeers(reach: Reach, root: string): Reach {
  const names = new Set(reach.packages.map(({specifier}) => packageOf(specifier)));
  const peers = [...names].flatMap(name => peersOf(name, root)).filter(peer => !names.has(peer));
  return {...reach, packages: [...reach.packages, ...peers.map(specifier => ({specifier, name: '*'}))]};
}

function peersOf(name: string, root: string): string[] {
  const key = `${root}\n${name}`;
  if (!peersByPackage.has(key)) {
    const directory = packageSeenFrom(root, name)?.directory;
    const manifest: Manifest = directory ? JSON.parse(readFileSync(path.join(directory, 'package.json'), 'utf8')) : {};
    const isRequired = (peer: string): boolean => !manifest.peerDependenciesMeta?.[peer]?.optional;
    peersByPackage.set(key, Object.keys(manifest.peerDependencies ?? {}).filter(isRequired));
  }
  return peersByPackage.get(key) as string[];
}
