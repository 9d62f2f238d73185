import type {Repair} from '../../../types.js';
import {bufferTakenByAStream} from './buffer-taken-by-a-stream.js';
import {byteOrderMark} from './byte-order-mark.js';
import {cycleInAReply} from './cycle-in-a-reply.js';
import {cycleOfACollection} from './cycle-of-a-collection.js';
import {dollarInAHint} from './dollar-in-a-hint.js';
import {emptyBinary} from './empty-binary.js';
import {emptyByteStream} from './empty-byte-stream.js';
import {formDataInALongReply} from './form-data-in-a-long-reply.js';
import {formDataInAReply} from './form-data-in-a-reply.js';
import {forwardedIterator} from './forwarded-iterator.js';
import {hookInAStream} from './hook-in-a-stream.js';
import {loneSurrogate} from './lone-surrogate.js';
import {pathlessCycle} from './pathless-cycle.js';
import {promiseInAStream} from './promise-in-a-stream.js';
import {setFromAnAsyncComponent} from './set-from-an-async-component.js';
import {sharedEmptyElement} from './shared-empty-element.js';
import {sharedFailure} from './shared-failure.js';
import {sharedInAReply} from './shared-in-a-reply.js';
import {sharedLateValue} from './shared-late-value.js';
import {streamOrder} from './stream-order.js';

export const REPAIRS: readonly Repair[] = [
  bufferTakenByAStream,
  byteOrderMark,
  cycleInAReply,
  cycleOfACollection,
  dollarInAHint,
  emptyBinary,
  emptyByteStream,
  formDataInALongReply,
  formDataInAReply,
  forwardedIterator,
  hookInAStream,
  loneSurrogate,
  pathlessCycle,
  promiseInAStream,
  setFromAnAsyncComponent,
  sharedEmptyElement,
  sharedFailure,
  sharedInAReply,
  sharedLateValue,
  streamOrder,
];
