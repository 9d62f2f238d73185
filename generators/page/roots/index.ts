import type {RootConstruct} from '../construct.js';
import {boundaryAroundDocument} from './boundary-around-document.js';
import {boundaryInHead} from './boundary-in-head.js';
import {changingDocument} from './changing-document.js';
import {documentRoot} from './document-root.js';
import {elementRoot} from './element-root.js';
import {extendedDocument} from './extended-document.js';
import {fragmentRoot} from './fragment-root.js';
import {lateDocument} from './late-document.js';

export const ROOTS: readonly RootConstruct[] = [
  boundaryAroundDocument,
  boundaryInHead,
  changingDocument,
  documentRoot,
  elementRoot,
  extendedDocument,
  fragmentRoot,
  lateDocument,
];
