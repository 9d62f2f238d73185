import type {StepConstruct} from '../construct.js';
import {abort} from './abort.js';
import {backpressure} from './backpressure.js';
import {cutChunk} from './cut-chunk.js';
import {droppedConnection} from './dropped-connection.js';
import {earlyClick} from './early-click.js';
import {earlyHover} from './early-hover.js';
import {earlyHydration} from './early-hydration.js';
import {earlySubmit} from './early-submit.js';
import {earlyToggle} from './early-toggle.js';
import {earlyTyping} from './early-typing.js';
import {earlyUpdate} from './early-update.js';
import {edgeStream} from './edge-stream.js';
import {groupedSettlement} from './grouped-settlement.js';
import {heldStyles} from './held-styles.js';
import {heldTimers} from './held-timers.js';
import {hiddenTab} from './hidden-tab.js';
import {joinedTexts} from './joined-texts.js';
import {lateClientData} from './late-client-data.js';
import {latePipe} from './late-pipe.js';
import {microtaskClientData} from './microtask-client-data.js';
import {nodeWebStream} from './node-web-stream.js';
import {pipeBeforeShell} from './pipe-before-shell.js';
import {prerender} from './prerender.js';
import {readyResources} from './ready-resources.js';
import {replayedHydration} from './replayed-hydration.js';
import {resume} from './resume.js';
import {resumedOutline} from './resumed-outline.js';
import {secondPrerender} from './second-prerender.js';
import {smallChunks} from './small-chunks.js';
import {stringRender} from './string-render.js';
import {transitionHydration} from './transition-hydration.js';
import {waitingClient} from './waiting-client.js';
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
  waitingClient,
  replayedHydration,
  earlyClick,
  earlyTyping,
  earlyToggle,
  earlySubmit,
  earlyHover,
  earlyUpdate,
  joinedTexts,
  abort,
  droppedConnection,
  cutChunk,
  heldTimers,
  heldStyles,
  hiddenTab,
  smallChunks,
  resume,
  resumedOutline,
  secondPrerender,
  prerender,
  stringRender,
  edgeStream,
  nodeWebStream,
  webStream,
  backpressure,
];
