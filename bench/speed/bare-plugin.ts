// The baseline of the compiler target: the Babel plugin compiles every file of a folder, and nothing else happens.
import {readdirSync, readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import type * as Babel from '@babel/core';

const require = createRequire(import.meta.url);
const babel = require('@babel/core') as typeof Babel;
const plugin = require('babel-plugin-react-compiler') as Babel.PluginItem;

const folder = process.argv[2] ?? '.';
for (const filename of readdirSync(folder)) {
  babel.transformSync(readFileSync(path.join(folder, filename), 'utf8'), {
    filename,
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    parserOpts: {plugins: filename.endsWith('.tsx') ? ['jsx', 'typescript'] : ['jsx']},
    plugins: [plugin],
  });
}
