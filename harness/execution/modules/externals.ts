const EXTERNAL = /^(?:react|react-dom|scheduler)(?:\/|$)/;

/** Whether the page's registry supplies this import, from the React under test. */
export function isExternal(specifier: string): boolean {
  return EXTERNAL.test(specifier);
}

/** What code compiled for React 17 and 18 imports. */
export const COMPILER_RUNTIME = 'react-compiler-runtime';
