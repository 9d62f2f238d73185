import type {NodeConstruct} from '../construct.js';
import {abortingComponent} from './aborting-component.js';
import {actionForm} from './action-form.js';
import {activity} from './activity.js';
import {adjacentTexts} from './adjacent-texts.js';
import {anchor} from './anchor.js';
import {arrayChild} from './array-child.js';
import {asyncScript} from './async-script.js';
import {block} from './block.js';
import {boundaryInFallback} from './boundary-in-fallback.js';
import {boundary} from './boundary.js';
import {browserOnly} from './browser-only.js';
import {bulkyBoundaries} from './bulky-boundaries.js';
import {changingActivity} from './changing-activity.js';
import {changingAttribute} from './changing-attribute.js';
import {changingBranch} from './changing-branch.js';
import {changingContext} from './changing-context.js';
import {changingDefaultText} from './changing-default-text.js';
import {changingField} from './changing-field.js';
import {changingHoistable} from './changing-hoistable.js';
import {changingKey} from './changing-key.js';
import {changingOrder} from './changing-order.js';
import {changingStore} from './changing-store.js';
import {changingText} from './changing-text.js';
import {changingWait} from './changing-wait.js';
import {checkableInput} from './checkable-input.js';
import {classComponent} from './class-component.js';
import {classState} from './class-state.js';
import {contextChild} from './context-child.js';
import {contextProvider} from './context-provider.js';
import {contextReader} from './context-reader.js';
import {contextUpdate} from './context-update.js';
import {counterButton} from './counter-button.js';
import {customElement} from './custom-element.js';
import {dataScript} from './data-script.js';
import {deepForks} from './deep-forks.js';
import {effectMarks} from './effect-marks.js';
import {effectUpdate} from './effect-update.js';
import {embeddedContent} from './embedded-content.js';
import {endTagInRawText} from './end-tag-in-raw-text.js';
import {errorBoundary} from './error-boundary.js';
import {externalStore} from './external-store.js';
import {foreignObject} from './foreign-object.js';
import {formAction} from './form-action.js';
import {form} from './form.js';
import {fragmentRef} from './fragment-ref.js';
import {fragment} from './fragment.js';
import {handledForm} from './handled-form.js';
import {headTag} from './head-tag.js';
import {hiddenActivity} from './hidden-activity.js';
import {hoistedStyle} from './hoisted-style.js';
import {hoistedTag} from './hoisted-tag.js';
import {hoistedTitle} from './hoisted-title.js';
import {hookMix} from './hook-mix.js';
import {hoverTarget} from './hover-target.js';
import {idParent} from './id-parent.js';
import {image} from './image.js';
import {indirectNewlineInPre} from './indirect-newline-in-pre.js';
import {inlineStyle} from './inline-style.js';
import {inline} from './inline.js';
import {innerHtml} from './inner-html.js';
import {iterableChild} from './iterable-child.js';
import {lateContentInNoscript} from './late-content-in-noscript.js';
import {latePart} from './late-part.js';
import {latePlainText} from './late-plain-text.js';
import {lazyComponent} from './lazy-component.js';
import {listItem} from './list-item.js';
import {list} from './list.js';
import {liveField} from './live-field.js';
import {mathPart} from './math-part.js';
import {math} from './math.js';
import {nestedSuspendingFallback} from './nested-suspending-fallback.js';
import {noscript} from './noscript.js';
import {nothing} from './nothing.js';
import {numberChild} from './number-child.js';
import {optionGroup} from './option-group.js';
import {outlinedBoundary} from './outlined-boundary.js';
import {ownComponent} from './own-component.js';
import {paragraph} from './paragraph.js';
import {partialBoundary} from './partial-boundary.js';
import {pictureSource} from './picture-source.js';
import {picture} from './picture.js';
import {plainText} from './plain-text.js';
import {portal} from './portal.js';
import {preformatted} from './preformatted.js';
import {promiseChild} from './promise-child.js';
import {radioGroup} from './radio-group.js';
import {rejection} from './rejection.js';
import {renderPhaseUpdate} from './render-phase-update.js';
import {replayedElement} from './replayed-element.js';
import {resourceHint} from './resource-hint.js';
import {resourceInFallback} from './resource-in-fallback.js';
import {rootUpdate} from './root-update.js';
import {segmentInScaffold} from './segment-in-scaffold.js';
import {selectOption} from './select-option.js';
import {select} from './select.js';
import {serverAction} from './server-action.js';
import {shellError} from './shell-error.js';
import {siblingBoundaries} from './sibling-boundaries.js';
import {stateAbove} from './state-above.js';
import {stateBeside} from './state-beside.js';
import {stateHooks} from './state-hooks.js';
import {stuckFallback} from './stuck-fallback.js';
import {stylesheetCascade} from './stylesheet-cascade.js';
import {stylesheet} from './stylesheet.js';
import {suppressedMismatch} from './suppressed-mismatch.js';
import {suspendingFallbackOfLargeContent} from './suspending-fallback-of-large-content.js';
import {suspendingFallback} from './suspending-fallback.js';
import {suspenseList} from './suspense-list.js';
import {svgGroup} from './svg-group.js';
import {svgShape} from './svg-shape.js';
import {svgTitle} from './svg-title.js';
import {svg} from './svg.js';
import {tableCell} from './table-cell.js';
import {tableColumn} from './table-column.js';
import {tableRow} from './table-row.js';
import {tableSection} from './table-section.js';
import {table} from './table.js';
import {textInput} from './text-input.js';
import {textarea} from './textarea.js';
import {titleBesideText} from './title-beside-text.js';
import {titleFromArray} from './title-from-array.js';
import {title} from './title.js';
import {toggleButton} from './toggle-button.js';
import {transparentWrapper} from './transparent-wrapper.js';
import {unhoistedTag} from './unhoisted-tag.js';
import {useId} from './use-id.js';
import {usePromise} from './use-promise.js';
import {useTwoPromises} from './use-two-promises.js';
import {viewTransition} from './view-transition.js';
import {voidElement} from './void-element.js';
import {wait} from './wait.js';
import {wrappedComponent} from './wrapped-component.js';

export const NODES: readonly NodeConstruct[] = [
  abortingComponent,
  actionForm,
  activity,
  adjacentTexts,
  anchor,
  arrayChild,
  asyncScript,
  block,
  boundary,
  boundaryInFallback,
  browserOnly,
  bulkyBoundaries,
  changingActivity,
  changingAttribute,
  changingBranch,
  changingContext,
  changingDefaultText,
  changingField,
  changingHoistable,
  changingKey,
  changingOrder,
  changingStore,
  changingText,
  changingWait,
  checkableInput,
  classComponent,
  classState,
  contextChild,
  contextProvider,
  contextReader,
  contextUpdate,
  counterButton,
  customElement,
  dataScript,
  deepForks,
  effectMarks,
  effectUpdate,
  embeddedContent,
  endTagInRawText,
  errorBoundary,
  externalStore,
  foreignObject,
  form,
  formAction,
  fragment,
  fragmentRef,
  handledForm,
  headTag,
  hiddenActivity,
  hoistedStyle,
  hoistedTag,
  hoistedTitle,
  hookMix,
  hoverTarget,
  idParent,
  image,
  indirectNewlineInPre,
  inline,
  inlineStyle,
  innerHtml,
  iterableChild,
  lateContentInNoscript,
  latePart,
  latePlainText,
  lazyComponent,
  list,
  listItem,
  liveField,
  math,
  mathPart,
  nestedSuspendingFallback,
  noscript,
  nothing,
  numberChild,
  optionGroup,
  outlinedBoundary,
  ownComponent,
  paragraph,
  partialBoundary,
  picture,
  pictureSource,
  plainText,
  portal,
  preformatted,
  promiseChild,
  radioGroup,
  rejection,
  renderPhaseUpdate,
  replayedElement,
  resourceHint,
  resourceInFallback,
  rootUpdate,
  segmentInScaffold,
  select,
  selectOption,
  serverAction,
  shellError,
  siblingBoundaries,
  stateAbove,
  stateBeside,
  stateHooks,
  stuckFallback,
  stylesheet,
  stylesheetCascade,
  suppressedMismatch,
  suspendingFallback,
  suspendingFallbackOfLargeContent,
  suspenseList,
  svg,
  svgGroup,
  svgShape,
  svgTitle,
  table,
  tableCell,
  tableColumn,
  tableRow,
  tableSection,
  textarea,
  textInput,
  title,
  titleBesideText,
  titleFromArray,
  toggleButton,
  transparentWrapper,
  unhoistedTag,
  useId,
  usePromise,
  useTwoPromises,
  viewTransition,
  voidElement,
  wait,
  wrappedComponent,
];
