import {createHash} from 'node:crypto';

export function hashOf(text: string, length = 12): string {
  // UTF-16 keeps lone surrogates apart, which UTF-8 would replace.
  return createHash('sha256').update(text, 'utf16le').digest('hex').slice(0, length);
}
