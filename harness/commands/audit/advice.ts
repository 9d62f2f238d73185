import type {Component} from './component.js';
import {printKey} from './sequence/literal.js';
import {fieldsOf} from './shape.js';
import type {ComponentReport} from './types.js';

type Advice = Pick<ComponentReport, 'advice' | 'hint'>;

const WRAPPER = "wrapper: './providers.tsx', // its default export puts {children} inside your providers";
const BROWSER_ONLY =
  /\bNot implemented\b|\b(?:getContext|getBBox|getComputedTextLength|createObjectURL|showModal|animate|OffscreenCanvas|WebGL\w*|AudioContext|Worker|indexedDB|DOMMatrix|Path2D)\b.*\bis not (?:defined|a function|a constructor)/;

/** The first that fits an error wins. One with no advice says all that there is to say by itself. */
const KINDS: [pattern: RegExp, advice: (match: string) => Advice][] = [
  [
    /cannot import '([^']+)': it is a module of Node/,
    name => ({
      hint: `No browser can load ${name}. If your bundler replaces it, do the same with --alias ${name}=PATH. If not, this is code for the server.`,
    }),
  ],
  [/cannot import|does not build/, () => ({})],
  [
    /\b((?:VITE|REACT_APP|NEXT_PUBLIC)_\w+)|\benv(?:ironment)? var|\binvalid env\b/i,
    name => ({
      hint: `It needs ${name || 'a variable of the environment'}. Put a harmless value in .env or .env.example, which are read as your bundler reads them.`,
    }),
  ],
  [BROWSER_ONLY, () => ({hint: 'It uses something that jsdom lacks. Try --browser.'})],
  [/does not load/, () => ({hint: 'A module throws as it loads. Replace that module with --alias NAME=PATH.'})],
  [
    /never ends|Maximum update depth|Too many re-renders/,
    () => ({
      hint: 'It does not come to rest even without the compiler. An effect may depend on a value that it makes anew.',
    }),
  ],
  [
    /disagrees with itself/,
    () => ({
      hint: 'Two runs without the compiler differ, so there is nothing to compare with. Look for state that outlives a page.',
    }),
  ],
  [
    /provider|context|(?:used|called|rendered) (?:with)?in(?:side)?\b|wrap|No QueryClient|\brouter\b|destructure .*\buse[A-Z].* as it is (?:null|undefined)/i,
    () => ({hint: 'It needs something around it that was not found in your app.', advice: WRAPPER}),
  ],
];

/** What most likely makes a component render. */
export function adviceFor(component: Component, cause: string, unanswered: string[] = []): Advice {
  const fields = fieldsOf(component.props);
  const ofProp = (name: string, hint: string): Advice => ({
    hint,
    advice: `props: fc => ({${component.name}: {${printKey(name)}: fc.constantFrom(/* values that it accepts */)}}),`,
  });
  const impossible = fields.find(({name}) => cause.includes(`the prop '${name}'`));
  if (impossible) return ofProp(impossible.name, 'Give values for that prop.');
  for (const [pattern, advice] of KINDS) {
    const match = pattern.exec(cause);
    if (match) return advice(match[1] ?? '');
  }
  if (unanswered.length > 0)
    return {
      hint: `It may be waiting for ${unanswered[0]}, which nothing answered.`,
      advice: `answers: {${JSON.stringify(unanswered[0])}: {/* the JSON that your server gives */}},`,
    };
  const words = new Set(cause.match(/[\w$]+/g));
  const field =
    fields.find(({name}) => words.has(name)) ??
    fields.find(({guessed, optional}) => guessed && !optional) ??
    fields.find(({optional}) => !optional) ??
    fields[0];
  if (field) return ofProp(field.name, 'It may need props that its types do not describe.');
  return {hint: 'It takes no props, so it may depend on the state of a provider.', advice: WRAPPER};
}
