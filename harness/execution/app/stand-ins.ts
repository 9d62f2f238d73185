import {builtFile} from '../../case/package-root.js';

/** Modules that need a server, a service or a test runner, and the file in stand-ins/ that takes each one's place. */
const FILES: [RegExp, string][] = [
  [/^next\/(?:compat\/)?router$/, 'next/router'],
  [/^next\/(?:legacy\/|future\/)?image$/, 'next/image'],
  [/^next\/(navigation|link|form|dynamic|head)$/, 'next/$1'],
  [/^next\/(?:headers|cache)$/, 'next/request'],
  [/^@clerk\/(?:nextjs|react|clerk-react|react-router|remix|tanstack-react-start)$/, 'clerk'],
  [/^@storybook\/(?:test|testing-library|jest|addon-actions)$|^storybook\/(?:test|actions)$/, 'storybook-test'],
  [/^react-lockstep\/app$/, 'case-helpers'],
];

/** Tools that watch an app and are no part of it, and what runs only on a server. */
const INERT =
  /^(?:@tanstack\/[\w-]*devtools|react-query\/devtools|@sentry\/|@vercel\/(?:analytics|speed-insights)|@next\/third-parties|@clerk\/[\w-]+\/server|next\/(?:script|server|og|web-vitals)$|(?:server|client)-only$|msw\/(?:browser|node)$|msw-storybook-addon$|vitest$|@testing-library\/jest-dom|virtual:pwa-register)/;

/** Remix and React Router leave these out of the browser's code, with the loaders that import them. */
const SERVER_MODULE = /^(?:[.~#]|@\/).*\.server(?:\/|\.tsx?$|$)/;

/** Every export exists. A component shows its children, `withX(Component)` gives it back, and the rest do nothing. */
const INERT_EXPORT = `name => /^with[A-Z]/.test(name) ? inner => inner : /^(?:[A-Z]|default$)/.test(name) ? props => props?.children ?? null : () => {}`;
const FONT = `() => () => ({className: "font", variable: "font-variable", style: {fontFamily: "font"}})`;
/** An app's test helper ends in a call of `render`. See `wrapperFromTests`. */
const TESTING_LIBRARY = `name => name === "render" ? (...args) => globalThis.lockstepTestRender(...args) : () => {}`;

/** What takes the place of an import in an app: one of our files, or CommonJS. */
export function standInFor(specifier: string): {file: string} | {code: string} | undefined {
  const name = specifier.replace(/\.js$/, '');
  const [pattern, file] = FILES.find(([candidate]) => candidate.test(name)) ?? [];
  if (pattern && file) return {file: builtFile(`harness/execution/app/stand-ins/${name.replace(pattern, file)}.js`)};
  if (/^@?next\/font\/|^geist\/font/.test(name))
    return exportingAnything(name.startsWith('geist') ? `() => (${FONT})()()` : FONT);
  if (/^@testing-library\/react(?:\/pure)?$|^vitest-browser-react$/.test(name))
    return exportingAnything(TESTING_LIBRARY);
  return INERT.test(name) || SERVER_MODULE.test(name) ? exportingAnything(INERT_EXPORT) : undefined;
}

/** The proxy is the prototype, which is all that a bundler's copy of a CommonJS module keeps of unlisted exports. */
function exportingAnything(make: string): {code: string} {
  const get = `(made, name) => typeof name !== "string" || name === "then" ? undefined : (made[name] ??= make(name))`;
  return {code: `const make = ${make};module.exports = Object.create(new Proxy({__esModule: true}, {get: ${get}}));`};
}
