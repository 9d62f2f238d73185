import type {Causes} from '../../target.js';
import {assignmentOperand} from './repairs/assignment-operand.js';
import {assignmentTarget} from './repairs/assignment-target.js';
import {closureRead} from './repairs/closure-read.js';
import {conditionalReassignment} from './repairs/conditional-reassignment.js';
import {detachedMethod} from './repairs/detached-method.js';
import {emptyTry} from './repairs/empty-try.js';
import {factoryVariable} from './repairs/factory-variable.js';
import {inlinedCall} from './repairs/inlined-call.js';
import {iteratorDestructuring} from './repairs/iterator-destructuring.js';
import {localEnum} from './repairs/local-enum.js';
import {loneSurrogate} from './repairs/lone-surrogate.js';
import {moduleVariableCopy} from './repairs/module-variable-copy.js';
import {multiLineAttribute} from './repairs/multi-line-attribute.js';
import {negativeZeroProp} from './repairs/negative-zero-prop.js';
import {numberedName} from './repairs/numbered-name.js';
import {postfixMember} from './repairs/postfix-member.js';
import {protoKey} from './repairs/proto-key.js';
import {shadowedNumber} from './repairs/shadowed-number.js';
import {sharedCaseVariable} from './repairs/shared-case-variable.js';
import {statefulRegex} from './repairs/stateful-regex.js';
import {symbolTag} from './repairs/symbol-tag.js';
import {tagAlias} from './repairs/tag-alias.js';
import {thrownLocal} from './repairs/thrown-local.js';
import {unusedReadInTry} from './repairs/unused-read-in-try.js';

export const programCauses: Causes = {
  features: () => [],
  // In this order: those that add variables or branches come before those whose triggers these may be.
  repairs: [
    symbolTag,
    numberedName,
    shadowedNumber,
    tagAlias,
    localEnum,
    sharedCaseVariable,
    loneSurrogate,
    multiLineAttribute,
    negativeZeroProp,
    protoKey,
    statefulRegex,
    detachedMethod,
    iteratorDestructuring,
    postfixMember,
    assignmentTarget,
    inlinedCall,
    assignmentOperand,
    moduleVariableCopy,
    emptyTry,
    unusedReadInTry,
    thrownLocal,
    conditionalReassignment,
    factoryVariable,
    closureRead,
  ],
};
