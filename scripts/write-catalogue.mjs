import {writeFileSync} from 'node:fs';
import {loadCorpus} from '../dist/harness/corpus/load.js';
import {cataloguePage} from '../dist/reports/catalogue.js';

writeFileSync('docs/bugs.md', cataloguePage((await loadCorpus({})).entries));
