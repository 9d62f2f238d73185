import type {NodeConstruct} from '../construct.js';
import {activity} from './activity.js';
import {adjacentTexts} from './adjacent-texts.js';
import {anchor} from './anchor.js';
import {arrayChild} from './array-child.js';
import {asyncScript} from './async-script.js';
import {block} from './block.js';
import {boundary} from './boundary.js';
import {boundaryInFallback} from './boundary-in-fallback.js';
import {bulkyBoundaries} from './bulky-boundaries.js';
import {checkableInput} from './checkable-input.js';
import {classComponent} from './class-component.js';
import {contextProvider} from './context-provider.js';
import {contextReader} from './context-reader.js';
import {contextUpdate} from './context-update.js';
import {counterButton} from './counter-button.js';
import {customElement} from './custom-element.js';
import {dataScript} from './data-script.js';
import {deepForks} from './deep-forks.js';
import {effectUpdate} from './effect-update.js';
import {embeddedContent} from './embedded-content.js';
import {endTagInRawText} from './end-tag-in-raw-text.js';
import {externalStore} from './external-store.js';
import {foreignObject} from './foreign-object.js';
import {form} from './form.js';
import {formAction} from './form-action.js';
import {fragment} from './fragment.js';
import {headTag} from './head-tag.js';
import {hiddenActivity} from './hidden-activity.js';
import {hoistedStyle} from './hoisted-style.js';
import {hoistedTag} from './hoisted-tag.js';
import {hoistedTitle} from './hoisted-title.js';
import {idParent} from './id-parent.js';
import {image} from './image.js';
import {indirectNewlineInPre} from './indirect-newline-in-pre.js';
import {inline} from './inline.js';
import {inlineStyle} from './inline-style.js';
import {innerHtml} from './inner-html.js';
import {iterableChild} from './iterable-child.js';
import {lateContentInNoscript} from './late-content-in-noscript.js';
import {latePart} from './late-part.js';
import {latePlainText} from './late-plain-text.js';
import {lazyComponent} from './lazy-component.js';
import {list} from './list.js';
import {listItem} from './list-item.js';
import {math} from './math.js';
import {mathPart} from './math-part.js';
import {nestedSuspendingFallback} from './nested-suspending-fallback.js';
import {noscript} from './noscript.js';
import {nothing} from './nothing.js';
import {numberChild} from './number-child.js';
import {optionGroup} from './option-group.js';
import {ownComponent} from './own-component.js';
import {paragraph} from './paragraph.js';
import {partialBoundary} from './partial-boundary.js';
import {picture} from './picture.js';
import {pictureSource} from './picture-source.js';
import {plainText} from './plain-text.js';
import {preformatted} from './preformatted.js';
import {promiseChild} from './promise-child.js';
import {rejection} from './rejection.js';
import {renderPhaseUpdate} from './render-phase-update.js';
import {resourceHint} from './resource-hint.js';
import {resourceInFallback} from './resource-in-fallback.js';
import {segmentInScaffold} from './segment-in-scaffold.js';
import {select} from './select.js';
import {selectOption} from './select-option.js';
import {shellError} from './shell-error.js';
import {siblingBoundaries} from './sibling-boundaries.js';
import {stateHooks} from './state-hooks.js';
import {stuckFallback} from './stuck-fallback.js';
import {stylesheet} from './stylesheet.js';
import {suspendingFallback} from './suspending-fallback.js';
import {suspendingFallbackOfLargeContent} from './suspending-fallback-of-large-content.js';
import {suspenseList} from './suspense-list.js';
import {svg} from './svg.js';
import {svgGroup} from './svg-group.js';
import {svgShape} from './svg-shape.js';
import {svgTitle} from './svg-title.js';
import {table} from './table.js';
import {tableCell} from './table-cell.js';
import {tableColumn} from './table-column.js';
import {tableRow} from './table-row.js';
import {tableSection} from './table-section.js';
import {textInput} from './text-input.js';
import {textarea} from './textarea.js';
import {title} from './title.js';
import {titleBesideText} from './title-beside-text.js';
import {titleFromArray} from './title-from-array.js';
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
  activity,
  adjacentTexts,
  anchor,
  arrayChild,
  asyncScript,
  block,
  boundary,
  boundaryInFallback,
  bulkyBoundaries,
  checkableInput,
  classComponent,
  contextProvider,
  contextReader,
  contextUpdate,
  counterButton,
  customElement,
  dataScript,
  deepForks,
  effectUpdate,
  embeddedContent,
  endTagInRawText,
  externalStore,
  foreignObject,
  form,
  formAction,
  fragment,
  headTag,
  hiddenActivity,
  hoistedStyle,
  hoistedTag,
  hoistedTitle,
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
  math,
  mathPart,
  nestedSuspendingFallback,
  noscript,
  nothing,
  numberChild,
  optionGroup,
  ownComponent,
  paragraph,
  partialBoundary,
  picture,
  pictureSource,
  plainText,
  preformatted,
  promiseChild,
  rejection,
  renderPhaseUpdate,
  resourceHint,
  resourceInFallback,
  segmentInScaffold,
  select,
  selectOption,
  shellError,
  siblingBoundaries,
  stateHooks,
  stuckFallback,
  stylesheet,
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
  textInput,
  textarea,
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
