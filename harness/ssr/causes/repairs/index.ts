import type {Repair} from '../../../target.js';
import {boundaryAroundDocument} from './boundary-around-document.js';
import {cancelledFallback} from './cancelled-fallback.js';
import {contextUpdate} from './context-update.js';
import {endTagInRawText} from './end-tag-in-raw-text.js';
import {importMapBeforeResume} from './import-map-before-resume.js';
import {importMapBesideScript} from './import-map-beside-script.js';
import {lateCharset} from './late-charset.js';
import {lateContentInNoscript} from './late-content-in-noscript.js';
import {nestedSuspendingFallback} from './nested-suspending-fallback.js';
import {newlineInPre} from './newline-in-pre.js';
import {resumedInFailedBoundary} from './resumed-in-failed-boundary.js';
import {scriptInFallbackHead} from './script-in-fallback-head.js';
import {stuckFallback} from './stuck-fallback.js';
import {stuckFallbackInPrerender} from './stuck-fallback-in-prerender.js';
import {styleInFailedBoundary} from './style-in-failed-boundary.js';
import {textAsWholeBody} from './text-as-whole-body.js';
import {titleBesideText} from './title-beside-text.js';
import {titleFromArray} from './title-from-array.js';
import {viewTransitionOnWebStream} from './view-transition-on-web-stream.js';

export const REPAIRS: readonly Repair[] = [
  boundaryAroundDocument,
  cancelledFallback,
  contextUpdate,
  endTagInRawText,
  importMapBeforeResume,
  importMapBesideScript,
  lateCharset,
  lateContentInNoscript,
  nestedSuspendingFallback,
  newlineInPre,
  resumedInFailedBoundary,
  scriptInFallbackHead,
  stuckFallback,
  stuckFallbackInPrerender,
  styleInFailedBoundary,
  textAsWholeBody,
  titleBesideText,
  titleFromArray,
  viewTransitionOnWebStream,
];
