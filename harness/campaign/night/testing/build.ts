import {writeFileSync} from 'node:fs';
import path from 'node:path';
import {folderWith} from '../../../case/testing/folder.js';
import {readHeader} from '../../../case/header.js';
import {oxc, react} from '../../../targets/compiler/testing/cases.js';
import {caseSeries} from '../../cases.js';

/** A bug that the first program of one seed hits, and no other: the compiler throws this message. */
export interface Bug {
  seed: number;
  message: string;
}

/** A port's build folder: the real oxc, which `rebuild` gives some bugs. Its path and version never change. */
export function aBuild(): {spec: string; rebuild(...bugs: Bug[]): Promise<void>} {
  const directory = folderWith({'package.json': JSON.stringify({name: 'oxc-transform-react', version: oxc.version})});
  return {
    spec: `oxc:${directory}`,
    async rebuild(...bugs) {
      const triggers = [];
      for (const {seed, message} of bugs) {
        const series = await caseSeries('compiler', {seed, subjects: {compiler: oxc, react}, entries: []});
        triggers.push([readHeader(series.at(0).testCase.source).body.trim(), message]);
      }
      writeFileSync(
        path.join(directory, 'index.js'),
        `const real = require(${JSON.stringify(oxc.directory)});
        exports.transformSync = (file, source, options) => {
          const bug = options.reactCompiler && ${JSON.stringify(triggers)}.find(([text]) => source.includes(text));
          if (bug) throw new Error(bug[1]);
          return real.transformSync(file, source, options);
        };`,
      );
    },
  };
}
