import type {Piece} from '../construct.js';
import {abortingServerComponent} from './aborting-server-component.js';
import {asyncServerComponent} from './async-server-component.js';
import {boundary} from './boundary.js';
import {cachedFunction} from './cached-function.js';
import {callThatRenders} from './call-that-renders.js';
import {changingKeys} from './changing-keys.js';
import {changingProp} from './changing-prop.js';
import {changingSibling} from './changing-sibling.js';
import {clientComponent} from './client-component.js';
import {clientContext} from './client-context.js';
import {clientLeaf} from './client-leaf.js';
import {clientProps} from './client-props.js';
import {clientToggle} from './client-toggle.js';
import {clientUse} from './client-use.js';
import {componentAsAProp} from './component-as-a-prop.js';
import {counterButton} from './counter-button.js';
import {echoedCall} from './echoed-call.js';
import {elementUsedTwice} from './element-used-twice.js';
import {emptyServerComponent} from './empty-server-component.js';
import {errorBoundary} from './error-boundary.js';
import {formWithState} from './form-with-state.js';
import {forwardedValue} from './forwarded-value.js';
import {fragment} from './fragment.js';
import {functionAsAnArgument} from './function-as-an-argument.js';
import {generatorServerComponent} from './generator-server-component.js';
import {hintWithADollar} from './hint-with-a-dollar.js';
import {hostElement} from './host-element.js';
import {innerHtml} from './inner-html.js';
import {keyedList} from './keyed-list.js';
import {largeRow} from './large-row.js';
import {lateChildren} from './late-children.js';
import {plainServerComponent} from './plain-server-component.js';
import {preloadedTag} from './preloaded-tag.js';
import {primitiveNode} from './primitive-node.js';
import {profiler} from './profiler.js';
import {promiseChild} from './promise-child.js';
import {propSentBack} from './prop-sent-back.js';
import {reorderedList} from './reordered-list.js';
import {resourceHint} from './resource-hint.js';
import {serverCall} from './server-call.js';
import {serverForm} from './server-form.js';
import {serverHooks} from './server-hooks.js';
import {sharedBetweenBoundaries} from './shared-between-boundaries.js';
import {sharedElement} from './shared-element.js';
import {slot} from './slot.js';
import {slotInAValue} from './slot-in-a-value.js';
import {suspendingServerComponent} from './suspending-server-component.js';
import {temporaryChildren} from './temporary-children.js';
import {textNode} from './text-node.js';
import {throwingServerComponent} from './throwing-server-component.js';
import {valueInTwoComponents} from './value-in-two-components.js';
import {wrappedClientComponent} from './wrapped-client-component.js';
import {wrappedServerComponent} from './wrapped-server-component.js';

export const NODES: readonly Piece[] = [
  abortingServerComponent,
  asyncServerComponent,
  boundary,
  cachedFunction,
  callThatRenders,
  changingKeys,
  changingProp,
  changingSibling,
  clientComponent,
  clientContext,
  clientLeaf,
  clientProps,
  clientToggle,
  clientUse,
  componentAsAProp,
  counterButton,
  echoedCall,
  elementUsedTwice,
  emptyServerComponent,
  errorBoundary,
  formWithState,
  forwardedValue,
  fragment,
  functionAsAnArgument,
  generatorServerComponent,
  hintWithADollar,
  hostElement,
  innerHtml,
  keyedList,
  largeRow,
  lateChildren,
  plainServerComponent,
  preloadedTag,
  primitiveNode,
  profiler,
  promiseChild,
  propSentBack,
  reorderedList,
  resourceHint,
  serverCall,
  serverForm,
  serverHooks,
  sharedBetweenBoundaries,
  sharedElement,
  slot,
  slotInAValue,
  suspendingServerComponent,
  temporaryChildren,
  textNode,
  throwingServerComponent,
  valueInTwoComponents,
  wrappedClientComponent,
  wrappedServerComponent,
];
