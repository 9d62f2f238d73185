import type {Repair} from '../../../types.js';
import {abortInShell} from './abort-in-shell.js';
import {abortMissesFallback} from './abort-misses-fallback.js';
import {abortWithUncancelledFallback} from './abort-with-uncancelled-fallback.js';
import {boundaryAroundDocument} from './boundary-around-document.js';
import {boundaryInFallback} from './boundary-in-fallback.js';
import {cancelledFallback} from './cancelled-fallback.js';
import {changingDefaultValue} from './changing-default-value.js';
import {clickInDocumentBoundary} from './click-in-document-boundary.js';
import {clickOnSuspendedShell} from './click-on-suspended-shell.js';
import {contextUpdate} from './context-update.js';
import {documentBoundaryInString} from './document-boundary-in-string.js';
import {emptyStyleValue} from './empty-style-value.js';
import {endTagInRawText} from './end-tag-in-raw-text.js';
import {failureUnderBackpressure} from './failure-under-backpressure.js';
import {fallbackBehindTheShell} from './fallback-behind-the-shell.js';
import {fallbackOfLargeContent} from './fallback-of-large-content.js';
import {fragmentObserver} from './fragment-observer.js';
import {hintedResourceInFallback} from './hinted-resource-in-fallback.js';
import {hydrationBehindAFallback} from './hydration-behind-a-fallback.js';
import {imageInNestedFallback} from './image-in-nested-fallback.js';
import {importMapBeforeResume} from './import-map-before-resume.js';
import {importMapBesideScript} from './import-map-beside-script.js';
import {joinedLateText} from './joined-late-text.js';
import {largePreludeBeforeResume} from './large-prelude-before-resume.js';
import {lateCharset} from './late-charset.js';
import {lateContentInNoscript} from './late-content-in-noscript.js';
import {lateViewTransitionChild} from './late-view-transition-child.js';
import {markupInNoscript} from './markup-in-noscript.js';
import {nestedSuspendingFallback} from './nested-suspending-fallback.js';
import {newlineInPre} from './newline-in-pre.js';
import {rejectionUnderBackpressure} from './rejection-under-backpressure.js';
import {resumedInFailedBoundary} from './resumed-in-failed-boundary.js';
import {revealInHiddenTab} from './reveal-in-hidden-tab.js';
import {scriptInFallbackHead} from './script-in-fallback-head.js';
import {secondPrerender} from './second-prerender.js';
import {shellSuspendsInHydration} from './shell-suspends-in-hydration.js';
import {stuckFallbackInHiddenActivity} from './stuck-fallback-in-hidden-activity.js';
import {stuckFallbackInPrerender} from './stuck-fallback-in-prerender.js';
import {stuckFallbackOnTheClient} from './stuck-fallback-on-the-client.js';
import {stuckFallback} from './stuck-fallback.js';
import {styleInFailedBoundary} from './style-in-failed-boundary.js';
import {textAsWholeBody} from './text-as-whole-body.js';
import {titleBesideText} from './title-beside-text.js';
import {titleFromArray} from './title-from-array.js';
import {titleInSvg} from './title-in-svg.js';
import {typingInATextarea} from './typing-in-a-textarea.js';
import {viewTransitionInFallback} from './view-transition-in-fallback.js';
import {viewTransitionOnWebStream} from './view-transition-on-web-stream.js';

export const REPAIRS: readonly Repair[] = [
  abortMissesFallback,
  abortInShell,
  abortWithUncancelledFallback,
  boundaryAroundDocument,
  boundaryInFallback,
  cancelledFallback,
  clickInDocumentBoundary,
  clickOnSuspendedShell,
  contextUpdate,
  documentBoundaryInString,
  emptyStyleValue,
  endTagInRawText,
  failureUnderBackpressure,
  fallbackBehindTheShell,
  fallbackOfLargeContent,
  hintedResourceInFallback,
  imageInNestedFallback,
  importMapBeforeResume,
  importMapBesideScript,
  largePreludeBeforeResume,
  lateCharset,
  lateContentInNoscript,
  lateViewTransitionChild,
  markupInNoscript,
  nestedSuspendingFallback,
  newlineInPre,
  rejectionUnderBackpressure,
  resumedInFailedBoundary,
  scriptInFallbackHead,
  shellSuspendsInHydration,
  stuckFallback,
  stuckFallbackOnTheClient,
  stuckFallbackInHiddenActivity,
  stuckFallbackInPrerender,
  styleInFailedBoundary,
  textAsWholeBody,
  titleBesideText,
  titleFromArray,
  titleInSvg,
  viewTransitionInFallback,
  viewTransitionOnWebStream,
  secondPrerender,
  revealInHiddenTab,
  changingDefaultValue,
  fragmentObserver,
  typingInATextarea,
  joinedLateText,
  hydrationBehindAFallback,
];
