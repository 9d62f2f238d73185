// Lets `npm start` and `npm test` work in a fresh clone: installs when needed, then builds.
import {spawnSync} from 'node:child_process';
import {existsSync} from 'node:fs';

// `npm ci` builds too, through `prepare`.
const command = existsSync('node_modules/.package-lock.json')
  ? 'npm run --silent build'
  : 'npm ci --include=dev --ignore-scripts=false --no-audit --no-fund';
process.exit(spawnSync(command, {shell: true, stdio: 'inherit'}).status ?? 1);
