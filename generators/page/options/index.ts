import type {OptionConstruct} from '../construct.js';
import {bootstrapScript} from './bootstrap-script.js';
import {chunkSize} from './chunk-size.js';
import {identifierPrefix} from './identifier-prefix.js';
import {importMap} from './import-map.js';
import {linkHeader} from './link-header.js';
import {nonce} from './nonce.js';

export const OPTIONS: readonly OptionConstruct[] = [
  bootstrapScript,
  chunkSize,
  identifierPrefix,
  importMap,
  linkHeader,
  nonce,
];
