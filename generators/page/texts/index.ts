import type {TextConstruct} from '../construct.js';
import {emptyText} from './empty-text.js';
import {longMultiByteText} from './long-multi-byte-text.js';
import {longText} from './long-text.js';
import {markupText} from './markup-text.js';
import {multiByteText} from './multi-byte-text.js';
import {whitespace} from './whitespace.js';
import {word} from './word.js';

export const TEXTS: readonly TextConstruct[] = [
  emptyText,
  longMultiByteText,
  longText,
  markupText,
  multiByteText,
  whitespace,
  word,
];
