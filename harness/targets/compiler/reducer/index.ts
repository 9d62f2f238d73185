import {blocks} from '../../../shrink/reductions/blocks.js';
import {comments} from '../../../shrink/reductions/comments.js';
import {constants} from '../../../shrink/reductions/constants.js';
import {deadCode} from '../../../shrink/reductions/dead-code.js';
import {expressions} from '../../../shrink/reductions/expressions.js';
import {functions} from '../../../shrink/reductions/functions.js';
import {jsxElements} from '../../../shrink/reductions/jsx-elements.js';
import {jsxParts} from '../../../shrink/reductions/jsx-parts.js';
import {lists} from '../../../shrink/reductions/lists.js';
import {literals} from '../../../shrink/reductions/literals.js';
import {pragmas} from '../../../shrink/reductions/pragmas.js';
import {statements} from '../../../shrink/reductions/statements.js';
import {typescript} from '../../../shrink/reductions/typescript.js';
import type {Reducer} from '../../types.js';
import {params} from './finishes/params.js';
import {plainImports} from './finishes/plain-imports.js';
import {propOrder} from './finishes/prop-order.js';
import {propertyNames} from './finishes/property-names.js';
import {closures} from './reductions/closures.js';
import {componentForm} from './reductions/component-form.js';
import {controlFlow} from './reductions/control-flow.js';
import {events} from './reductions/events.js';
import {hooks} from './reductions/hooks.js';
import {inlineCalls} from './reductions/inline-calls.js';
import {mutations} from './reductions/mutations.js';
import {expressionsToProps, patternsToProps, variablesToProps} from './reductions/new-props.js';
import {operators} from './reductions/operators.js';
import {patterns} from './reductions/patterns.js';
import {propsParameter, propValues, unusedProps} from './reductions/props.js';
import {renders, unusedParams} from './reductions/renders.js';
import {earlierSinks, printers, sinks, tags} from './reductions/sinks.js';
import {declarations, inlineVariables, mergeVariables} from './reductions/variables.js';
import {violations} from './rules/index.js';
import {weigh} from './weights.js';

export const programReducer: Reducer = {
  // Boldest first: what removes most for a check, then what inlines, then what normalises.
  reductions: [
    comments,
    unusedParams,
    pragmas,
    printers,
    jsxParts,
    deadCode,
    statements,
    deadCode,
    typescript,
    unusedProps,
    renders,
    events,
    propsParameter,
    blocks,
    jsxElements,
    sinks,
    deadCode,
    componentForm,
    variablesToProps,
    hooks,
    inlineCalls,
    closures,
    expressions,
    deadCode,
    unusedProps,
    inlineVariables,
    expressionsToProps,
    propValues,
    constants,
    deadCode,
    lists,
    functions,
    patternsToProps,
    patterns,
    controlFlow,
    mutations,
    operators,
    declarations,
    tags,
    earlierSinks,
    mergeVariables,
    literals,
  ],
  violations,
  weigh,
  finishes: [plainImports, propertyNames, propOrder, params],
};
