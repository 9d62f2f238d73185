import {defineConfig} from 'react-lockstep';

// Each key is a flag of `npx lockstep fuzz --help`, in camel case. Flags win.
export default defineConfig({
  // By default: all targets, on this project's own React and compiler.
  // target: 'compiler',
  // compiler: 'babel@latest',
  // react: 'canary',
});
