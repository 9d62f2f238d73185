import type {StepConstruct} from '../construct.js';
import {abort} from './abort.js';
import {backpressure} from './backpressure.js';
import {bundling} from './bundling.js';
import {cutChunks} from './cut-chunks.js';
import {firstWait} from './first-wait.js';
import {groupedSettlement} from './grouped-settlement.js';
import {heldModules} from './held-modules.js';
import {keptStrings} from './kept-strings.js';
import {latePipe} from './late-pipe.js';
import {prerender} from './prerender.js';
import {readyResources} from './ready-resources.js';
import {streamedHtml} from './streamed-html.js';
import {streamedReplies} from './streamed-replies.js';
import {warmRefresh} from './warm-refresh.js';
import {webStreams} from './web-streams.js';

export const STEPS: readonly StepConstruct[] = [
  abort,
  backpressure,
  bundling,
  cutChunks,
  firstWait,
  groupedSettlement,
  heldModules,
  keptStrings,
  latePipe,
  prerender,
  readyResources,
  streamedHtml,
  streamedReplies,
  warmRefresh,
  webStreams,
];
