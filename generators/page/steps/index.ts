import type {StepConstruct} from '../construct.js';
import {abort} from './abort.js';
import {backpressure} from './backpressure.js';
import {cutChunk} from './cut-chunk.js';
import {earlyClick} from './early-click.js';
import {earlyHydration} from './early-hydration.js';
import {groupedSettlement} from './grouped-settlement.js';
import {heldStyles} from './held-styles.js';
import {heldTimers} from './held-timers.js';
import {lateClientData} from './late-client-data.js';
import {latePipe} from './late-pipe.js';
import {microtaskClientData} from './microtask-client-data.js';
import {pipeBeforeShell} from './pipe-before-shell.js';
import {prerender} from './prerender.js';
import {readyResources} from './ready-resources.js';
import {resume} from './resume.js';
import {smallChunks} from './small-chunks.js';
import {stringRender} from './string-render.js';
import {transitionHydration} from './transition-hydration.js';
import {webStream} from './web-stream.js';

/** Applied in this order: a later one may build on an earlier one's steps. */
export const STEPS: readonly StepConstruct[] = [
  readyResources,
  groupedSettlement,
  latePipe,
  pipeBeforeShell,
  earlyHydration,
  transitionHydration,
  microtaskClientData,
  lateClientData,
  earlyClick,
  abort,
  cutChunk,
  heldTimers,
  heldStyles,
  smallChunks,
  resume,
  prerender,
  stringRender,
  webStream,
  backpressure,
];
