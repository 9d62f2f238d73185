import type {CheckOptions} from '../options/schema.js';
import {loadCorpus} from '../corpus/load.js';
import type {CorpusEntry} from '../corpus/types.js';
import {log} from './output.js';

/** The corpus as a means to name known bugs. A bad entry cannot change a verdict, so it is only a warning. */
export async function knownEntries(options: CheckOptions): Promise<CorpusEntry[]> {
  const {entries, problems} = await loadCorpus(options);
  for (const {problem} of problems) log(`warning: left out of the corpus: ${problem}`);
  return entries;
}
