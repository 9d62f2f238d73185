import type {Causes} from '../../types.js';
import {COMMON_FEATURES, EVERYDAY_FEATURES, programFeatures} from './features.js';
import {programDetails} from './features/details.js';
import {arrayFromCallback} from './repairs/array-from-callback.js';
import {arrayOf} from './repairs/array-of.js';
import {assignedModuleName} from './repairs/assigned-module-name.js';
import {assignmentAsDependency} from './repairs/assignment-as-dependency.js';
import {assignmentLeftBehind} from './repairs/assignment-left-behind.js';
import {assignmentOperand} from './repairs/assignment-operand.js';
import {assignmentTarget} from './repairs/assignment-target.js';
import {callAboveDeclaration} from './repairs/call-above-declaration.js';
import {chosenClosure} from './repairs/chosen-closure.js';
import {closureRead} from './repairs/closure-read.js';
import {computedMethod} from './repairs/computed-method.js';
import {computedNegativeZero} from './repairs/computed-negative-zero.js';
import {conditionalReassignment} from './repairs/conditional-reassignment.js';
import {counterNamedLikeATemporary} from './repairs/counter-named-like-a-temporary.js';
import {deadCatch} from './repairs/dead-catch.js';
import {destructuringAssignment, destructuringAssignmentInTry} from './repairs/destructuring-assignment.js';
import {detachedMethod} from './repairs/detached-method.js';
import {emptyTry} from './repairs/empty-try.js';
import {entityInAttribute} from './repairs/entity-in-attribute.js';
import {factoryVariable} from './repairs/factory-variable.js';
import {foldedNegativeZero} from './repairs/folded-negative-zero.js';
import {foldedPower} from './repairs/folded-power.js';
import {helperInWrapper} from './repairs/helper-in-wrapper.js';
import {inlinedArguments} from './repairs/inlined-arguments.js';
import {inlinedCall} from './repairs/inlined-call.js';
import {iteratorDestructuring} from './repairs/iterator-destructuring.js';
import {jsxWhitespace} from './repairs/jsx-whitespace.js';
import {jumpUnderBranch} from './repairs/jump-under-branch.js';
import {lateConstant} from './repairs/late-constant.js';
import {localEnum} from './repairs/local-enum.js';
import {localOverloads} from './repairs/local-overloads.js';
import {loneSurrogate} from './repairs/lone-surrogate.js';
import {maybeFrozen} from './repairs/maybe-frozen.js';
import {memberIncrement} from './repairs/member-increment.js';
import {mergesInLoop} from './repairs/merges-in-loop.js';
import {moduleVariableCopy} from './repairs/module-variable-copy.js';
import {movedBoundary} from './repairs/moved-boundary.js';
import {multiLineAttribute} from './repairs/multi-line-attribute.js';
import {mutatingOperand} from './repairs/mutating-operand.js';
import {mutationInComma} from './repairs/mutation-in-comma.js';
import {negativeZeroProp} from './repairs/negative-zero-prop.js';
import {nestedReassignment} from './repairs/nested-reassignment.js';
import {numberedName} from './repairs/numbered-name.js';
import {objectInNestedBranch} from './repairs/object-in-nested-branch.js';
import {outcomeOfTry} from './repairs/outcome-of-try.js';
import {overwrittenDependency} from './repairs/overwritten-dependency.js';
import {patternAssignmentValue} from './repairs/pattern-assignment-value.js';
import {postfixMember} from './repairs/postfix-member.js';
import {protoKey} from './repairs/proto-key.js';
import {readLeftBehind} from './repairs/read-left-behind.js';
import {reassignedOperand} from './repairs/reassigned-operand.js';
import {repeatedTarget} from './repairs/repeated-target.js';
import {shadowedGlobal} from './repairs/shadowed-global.js';
import {shadowedNumber} from './repairs/shadowed-number.js';
import {sharedCaseVariable} from './repairs/shared-case-variable.js';
import {spreadOfIterated} from './repairs/spread-of-iterated.js';
import {statefulRegex} from './repairs/stateful-regex.js';
import {storeInItem} from './repairs/store-in-item.js';
import {storedValue} from './repairs/stored-value.js';
import {symbolTag} from './repairs/symbol-tag.js';
import {tagAlias} from './repairs/tag-alias.js';
import {taggedTemplate} from './repairs/tagged-template.js';
import {textsAroundComment} from './repairs/texts-around-comment.js';
import {thrownLocal} from './repairs/thrown-local.js';
import {unusedReadInTry} from './repairs/unused-read-in-try.js';
import {unreadVariableOfTry} from './repairs/unread-variable-of-try.js';
import {unusedRead} from './repairs/unused-read.js';
import {usingDeclaration} from './repairs/using-declaration.js';
import {variableUpdate} from './repairs/variable-update.js';
import type {Sign} from './signs.js';

export const programCauses: Causes = {
  features: programFeatures,
  commonFeatures: COMMON_FEATURES,
  tellingSigns: ['needless read of a variable left in a memo block'] satisfies Sign[],
  details: programDetails,
  everydayFeatures: EVERYDAY_FEATURES,
  // In this order: those that add variables or branches come before those whose triggers these may be.
  repairs: [
    symbolTag,
    numberedName,
    shadowedNumber,
    shadowedGlobal,
    assignedModuleName,
    counterNamedLikeATemporary,
    tagAlias,
    localEnum,
    helperInWrapper,
    localOverloads,
    usingDeclaration,
    sharedCaseVariable,
    loneSurrogate,
    multiLineAttribute,
    entityInAttribute,
    jsxWhitespace,
    negativeZeroProp,
    computedNegativeZero,
    foldedNegativeZero,
    foldedPower,
    computedMethod,
    protoKey,
    statefulRegex,
    detachedMethod,
    iteratorDestructuring,
    inlinedArguments,
    spreadOfIterated,
    taggedTemplate,
    repeatedTarget,
    postfixMember,
    memberIncrement,
    mutationInComma,
    storedValue,
    patternAssignmentValue,
    textsAroundComment,
    assignmentTarget,
    inlinedCall,
    assignmentOperand,
    mutatingOperand,
    assignmentAsDependency,
    destructuringAssignment,
    destructuringAssignmentInTry,
    arrayOf,
    arrayFromCallback,
    lateConstant,
    storeInItem,
    maybeFrozen,
    callAboveDeclaration,
    chosenClosure,
    moduleVariableCopy,
    emptyTry,
    deadCatch,
    unusedReadInTry,
    unusedRead,
    readLeftBehind,
    assignmentLeftBehind,
    unreadVariableOfTry,
    thrownLocal,
    outcomeOfTry,
    jumpUnderBranch,
    variableUpdate,
    overwrittenDependency,
    conditionalReassignment,
    nestedReassignment,
    reassignedOperand,
    objectInNestedBranch,
    factoryVariable,
    closureRead,
    mergesInLoop,
    movedBoundary,
  ],
};
