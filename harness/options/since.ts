import {PACKAGES} from '../subjects/resolve.js';

const VERSION_OR_CHANNEL = /^([~^<>=v ]*\d{1,3}(\.|\s|$)|(latest|next|canary|experimental|rc|beta|alpha|nightly)$)/;

/**
 * Whether `--since` names a published subject. Any other word is a folder, since on the first night that folder does
 * not exist yet.
 */
export function namesVersion(spec: string): boolean {
  return Object.hasOwn(PACKAGES, spec.split('@', 1)[0] ?? '') || VERSION_OR_CHANNEL.test(spec);
}
