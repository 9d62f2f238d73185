import type {AttributeConstruct} from '../construct.js';

/** Names that change on their way to the HTML, or that the parser gives a namespace or capitals. */
const PROPS: [string, string][] = [
  ['strokeWidth', '2'],
  ['fillOpacity', '0.5'],
  ['clipPath', "'none'"],
  ['viewBox', "'0 0 9 9'"],
  ['preserveAspectRatio', "'none'"],
  ['xlinkHref', "'#shape'"],
  ['xlinkTitle', "'a&b'"],
  ['xmlLang', "'en'"],
  ['xmlSpace', "'preserve'"],
  ['focusable', 'false'],
  ['tabIndex', '0'],
];

export const svgAttribute: AttributeConstruct = {
  name: 'svg-attribute',
  share: 0.7,
  weight: 3,
  fits: slot => slot.content === 'svg',
  write: ({choices}) => choices.pick(PROPS),
};
