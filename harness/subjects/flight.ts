// The Flight package names webpack as a peer, which package managers would install. So it is no dependency of ours.
import path from 'node:path';
import {PACKAGE_ROOT} from '../case/package-root.js';
import {packageAt, packageInFolder, packageSeenFrom} from './packages.js';
import type {ReactSubject} from './types.js';
import {inRange} from './versions.js';

export const FLIGHT_PACKAGE = 'react-server-dom-webpack';

const found = new Map<string, Promise<string | undefined>>();

/** This React with its Flight package, which is installed for a published version. Or else why it has none. */
export async function withFlight(react: ReactSubject): Promise<ReactSubject | string> {
  if (react.flightDirectory !== undefined) return react;
  if (inRange('react', react.version, '<19')) return `Server Components need React 19, not ${react.version}`;
  const key = `${react.spec}\n${react.reactDomDirectory}`;
  if (!found.has(key)) found.set(key, findFlight(react));
  const flightDirectory = await found.get(key);
  return flightDirectory === undefined ? `${react.spec} holds no ${FLIGHT_PACKAGE}` : {...react, flightDirectory};
}

async function findFlight({spec, version, reactDomDirectory}: ReactSubject): Promise<string | undefined> {
  const beside = packageAt(path.join(path.dirname(reactDomDirectory), FLIGHT_PACKAGE));
  if (spec !== version) return (beside ?? packageInFolder(spec, FLIGHT_PACKAGE))?.directory;
  const copies = [beside, ...[process.cwd(), PACKAGE_ROOT].map(home => packageSeenFrom(home, FLIGHT_PACKAGE))];
  const installed = copies.find(copy => copy?.version === version);
  if (installed) return installed.directory;
  const {install} = await import('./install.js');
  return packageInFolder(await install([FLIGHT_PACKAGE], version), FLIGHT_PACKAGE)?.directory;
}
