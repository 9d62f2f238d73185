/** Something that the user can fix. It is shown as one line, with no stack trace, and exits 2. */
export class InputError extends Error {
  override name = 'InputError';
}

/** The build under test cannot run at all. It is not one case's fault, so it ends a whole run. */
export class SubjectError extends InputError {}

export function messageOf(error: unknown): string {
  // Not `instanceof`: errors also come from other realms.
  const message = typeof error === 'object' && error !== null && 'message' in error ? error.message : error;
  return String(message);
}

export function firstLineOf(error: unknown): string {
  return messageOf(error).trim().split('\n', 1)[0] ?? '';
}

const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than this system allows',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'it already exists',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'the name is too long',
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null)?.code;
}

/** Says in plain words why `file` could not be read or written. */
export function fileError(file: string, action: 'read' | 'write', error: unknown): InputError {
  return new InputError(`${file}: cannot ${action}: ${FILE_ERRORS[codeOf(error) ?? ''] ?? firstLineOf(error)}`);
}
