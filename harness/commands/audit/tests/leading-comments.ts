/** The comments at the top of a module. Some tools look for pragmas, such as `@jsxImportSource`, nowhere else. */
export function leadingCommentsOf(source: string): string {
  return /^(?:#!.*\n|\s|\/\/.*\n|\/\*[^]*?\*\/)*/.exec(source)?.[0] ?? '';
}
