import type {Piece} from '../construct.js';
import {array} from './array.js';
import {arrayBuffer} from './array-buffer.js';
import {asyncIterable} from './async-iterable.js';
import {asyncIterator} from './async-iterator.js';
import {bigInteger} from './big-integer.js';
import {blob} from './blob.js';
import {byteStream} from './byte-stream.js';
import {clientReference} from './client-reference.js';
import {colonKey} from './colon-key.js';
import {cycle} from './cycle.js';
import {cycleOfACollection} from './cycle-of-a-collection.js';
import {cycleThroughAnElement} from './cycle-through-an-element.js';
import {cycleUnderAColonKey} from './cycle-under-a-colon-key.js';
import {date} from './date.js';
import {elementValue} from './element-value.js';
import {emptyBinary} from './empty-binary.js';
import {emptyValue} from './empty-value.js';
import {errorValue} from './error-value.js';
import {formData} from './form-data.js';
import {globalSymbol} from './global-symbol.js';
import {iterable} from './iterable.js';
import {iterator} from './iterator.js';
import {largeValue} from './large-value.js';
import {latePromise} from './late-promise.js';
import {manyRows} from './many-rows.js';
import {map} from './map.js';
import {moduleConstant} from './module-constant.js';
import {mutualCycle} from './mutual-cycle.js';
import {number} from './number.js';
import {object} from './object.js';
import {partialView} from './partial-view.js';
import {propsOfAnElement} from './props-of-an-element.js';
import {readableStream} from './readable-stream.js';
import {rejectedPromise} from './rejected-promise.js';
import {serverReference} from './server-reference.js';
import {set} from './set.js';
import {settledPromise} from './settled-promise.js';
import {sharedElementValue} from './shared-element-value.js';
import {sharedPart} from './shared-part.js';
import {sharedValue} from './shared-value.js';
import {sparseArray} from './sparse-array.js';
import {temporaryValue} from './temporary-value.js';
import {textValue} from './text-value.js';
import {typedArrayValue} from './typed-array-value.js';
import {valueUsedTwice} from './value-used-twice.js';
import {valueWithToJson} from './value-with-to-json.js';
import {viewsOfOneBuffer} from './views-of-one-buffer.js';

export const VALUES: readonly Piece[] = [
  array,
  arrayBuffer,
  asyncIterable,
  asyncIterator,
  bigInteger,
  blob,
  byteStream,
  clientReference,
  colonKey,
  cycle,
  cycleOfACollection,
  cycleThroughAnElement,
  cycleUnderAColonKey,
  date,
  elementValue,
  emptyBinary,
  emptyValue,
  errorValue,
  formData,
  globalSymbol,
  iterable,
  iterator,
  largeValue,
  latePromise,
  manyRows,
  map,
  moduleConstant,
  mutualCycle,
  number,
  object,
  partialView,
  propsOfAnElement,
  readableStream,
  rejectedPromise,
  serverReference,
  set,
  settledPromise,
  sharedElementValue,
  sharedPart,
  sharedValue,
  sparseArray,
  temporaryValue,
  textValue,
  typedArrayValue,
  valueUsedTwice,
  valueWithToJson,
  viewsOfOneBuffer,
];
