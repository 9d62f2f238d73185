import type {Piece} from '../construct.js';
import {controlText} from './control-text.js';
import {dateLikeText} from './date-like-text.js';
import {dollarText} from './dollar-text.js';
import {longText} from './long-text.js';
import {longTextWithAMark} from './long-text-with-a-mark.js';
import {longTextWithHalfAPair} from './long-text-with-half-a-pair.js';
import {mediumText} from './medium-text.js';
import {multiByteText} from './multi-byte-text.js';
import {rowLikeText} from './row-like-text.js';
import {word} from './word.js';

export const TEXTS: readonly Piece[] = [
  controlText,
  dateLikeText,
  dollarText,
  longText,
  longTextWithAMark,
  longTextWithHalfAPair,
  mediumText,
  multiByteText,
  rowLikeText,
  word,
];
