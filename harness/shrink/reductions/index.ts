import type {Reduction} from '../../targets/types.js';
import {blocks} from './blocks.js';
import {comments} from './comments.js';
import {constants} from './constants.js';
import {deadCode} from './dead-code.js';
import {expressions} from './expressions.js';
import {functions} from './functions.js';
import {jsxElements} from './jsx-elements.js';
import {jsxParts} from './jsx-parts.js';
import {lists} from './lists.js';
import {literals} from './literals.js';
import {pragmas} from './pragmas.js';
import {statements} from './statements.js';
import {typescript} from './typescript.js';

/** What any target can use, boldest first. Dead code goes after each step that leaves some, so later checks are cheap. */
export const genericReductions: readonly Reduction[] = [
  comments,
  pragmas,
  jsxParts,
  deadCode,
  statements,
  deadCode,
  typescript,
  blocks,
  jsxElements,
  lists,
  deadCode,
  expressions,
  functions,
  constants,
  deadCode,
  literals,
];
