import path from 'node:path';

const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?$/i;
const TEST_FILE = /(?:^|\/)(?:__tests__\/|(?:[^/]*\.)?(?:test|spec)\.[^/.]+$)/;
const HELPER =
  /^(?:tests?|e2e|cypress|\.storybook)\/|(?:^|\/)(?:node_modules|__mocks__)\/|\.(?:stories|story|config)\.[^/.]+$/;
const USES_TEST_TOOLS =
  /^\s*(?:(?:import|export|\})[^'"\n]*from\s*|import\s*|.*\brequire\()['"](?:@testing-library\/|vitest['"/-]|@jest\/|react-dom\/test-utils|enzyme)|^\s*(?:jest|vi)\.mock\(/m;

function fromRoot(file: string, root: string): string {
  return path.relative(root, file).replaceAll(path.sep, '/');
}

export function isTestFile(file: string, root: string): boolean {
  return SCRIPT.test(file) && TEST_FILE.test(fromRoot(file, root));
}

/** Whether a build of the app could hold this module. Tests and their helpers are never compiled, so we do not either. */
export function isAppCode(file: string, source: string, root: string): boolean {
  return (
    SCRIPT.test(file) && !isTestFile(file, root) && !HELPER.test(fromRoot(file, root)) && !USES_TEST_TOOLS.test(source)
  );
}
