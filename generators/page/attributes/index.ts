import type {AttributeConstruct} from '../construct.js';
import {booleanAttribute} from './boolean-attribute.js';
import {droppedAttribute} from './dropped-attribute.js';
import {numberAttribute} from './number-attribute.js';
import {stringAttribute} from './string-attribute.js';
import {styleAttribute} from './style-attribute.js';
import {svgAttribute} from './svg-attribute.js';

export const ATTRIBUTES: readonly AttributeConstruct[] = [
  booleanAttribute,
  droppedAttribute,
  numberAttribute,
  stringAttribute,
  styleAttribute,
  svgAttribute,
];
