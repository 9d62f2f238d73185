import type {Repair} from '../../../target.js';
import {boundaryAroundDocument} from './boundary-around-document.js';
import {cancelledFallback} from './cancelled-fallback.js';
import {contextUpdate} from './context-update.js';
import {endTagInRawText} from './end-tag-in-raw-text.js';
import {lateCharset} from './late-charset.js';
import {lateContentInNoscript} from './late-content-in-noscript.js';
import {nestedSuspendingFallback} from './nested-suspending-fallback.js';
import {newlineInPre} from './newline-in-pre.js';
import {scriptInFallbackHead} from './script-in-fallback-head.js';
import {stuckFallback} from './stuck-fallback.js';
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
  lateCharset,
  lateContentInNoscript,
  nestedSuspendingFallback,
  newlineInPre,
  scriptInFallbackHead,
  stuckFallback,
  styleInFailedBoundary,
  textAsWholeBody,
  titleBesideText,
  titleFromArray,
  viewTransitionOnWebStream,
];
