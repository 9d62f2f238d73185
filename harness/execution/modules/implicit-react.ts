const USES_REACT = /(?<![\w$.])React\s*\./;
const IMPORTS_REACT = /\b(?:import|as)\s+React\s*(?:,|\}|from\b)/;

/**
 * React's own fixtures write `React.useState` with no import, since their runner has a global of that name. Such a
 * module gets one after the compiler has run. A module that does import it gets none, so a lost import still throws.
 */
export function withImplicitReact(code: string, source: string): string {
  if (!USES_REACT.test(source) || IMPORTS_REACT.test(source)) return code;
  // The inner function lets the module declare a `React` of its own.
  return `const React=require("react");(function(){${code}\n}).call(this);`;
}
