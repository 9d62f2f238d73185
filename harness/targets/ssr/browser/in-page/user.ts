import type {UserStep} from '../../../../case/schedule.js';
import type {Action, Circumstances, Interaction} from '../types.js';
import type {Place} from './commit.js';
import {controlsFor, EVENT_OF, type Gesture, isLocked, perform, performSilently} from './controls.js';
import {subtreeOf} from './excuses.js';
import {hasHooks, TAG} from './fibers.js';
import {displaysNone} from './invariants.js';
import {isMadeByScript} from './origins.js';
import type {Watcher} from './watcher.js';

/** What the server writes for an action that is a function. Its inline script then keeps the submission for React. */
const ACTION_PLACEHOLDER = /^javascript:throw new Error\(/;

interface Entry {
  interaction: Interaction;
  /** Kept until React has adopted them, which gives them their paths. */
  element?: Element;
  submitter?: Element;
}

/** Acts on the page, and notes of each act whether React heard it, will hear it, or had a reason to miss it. */
export class User {
  private readonly entries: Entry[] = [];
  private hovered?: Entry & {target: Element};

  constructor(
    private readonly watcher: Watcher,
    private readonly hasClient: () => boolean,
  ) {
    watcher.onCommit = () => this.findPaths();
  }

  /** Without those whose element React never adopted: no handler can have heard of them. */
  get interactions(): Interaction[] {
    return this.entries.flatMap(({interaction, element}) => (element ? [] : [interaction]));
  }

  noteUpdate(transition: boolean): void {
    this.entries.push({interaction: {kind: 'update', transition, heard: 'at once', turn: this.entries.length}});
  }

  /** False when the page has no such control. */
  act(step: UserStep, hoverable: string[]): boolean {
    const found = controlsFor(step.kind, this.watcher.commit, hoverable).filter(({element}) => isInSight(element));
    const {element, inFallback} = found[step.target - 1] ?? {};
    if (!element || isLocked(element, step.kind)) return false;
    if (step.kind === 'hover') this.leave();
    const entry = this.send(step.kind, element, step.kind === 'type' ? step.text : undefined);
    // React never hydrates the server's fallback.
    if (inFallback && !isMadeByScript(element)) this.entries.length = this.entries.indexOf(entry);
    else if (step.kind === 'hover') this.hovered = {...entry, target: element};
    return true;
  }

  /** Does again what was done to another render of the app. Undefined when this one has no such control. */
  repeat(action: Action): Circumstances | undefined {
    const nodeAt = (path?: string): Element | undefined =>
      path === undefined ? undefined : (this.watcher.commit?.places.get(path)?.node as Element | undefined);
    const [element, gesture] = [nodeAt(action.path), action.kind as Gesture];
    if (!element?.isConnected || isLocked(element, gesture)) return undefined;
    if (action.manner === 'silent') return (performSilently(gesture, element, action.text), {});
    const restore = action.manner === 'replayed' ? withoutSubmitHandlers(element) : undefined;
    const {racing, formData} = this.send(gesture, element, action.text, nodeAt(action.submitter)).interaction;
    restore?.();
    return {racing, formData};
  }

  private leave(): void {
    if (!this.hovered) return;
    const {interaction, target} = this.hovered;
    // React forgets a hover that it has yet to replay.
    if (interaction.path === undefined) interaction.heard = 'perhaps';
    if (target.isConnected) this.send('leave', target);
  }

  private send(kind: Gesture, element: Element, text?: string, submitter?: Element): Entry {
    const interaction: Interaction = {kind, text, heard: 'perhaps', turn: this.entries.length};
    const entry: Entry = {interaction, element};
    this.entries.push(entry);
    let place: Place | undefined;
    // React hydrates for an event while capturing it at the root, and runs handlers once it has bubbled back there.
    const onTarget = (): void => {
      place = this.watcher.commit?.byNode.get(element);
      const racing = outermostUpdating(place);
      if (racing) interaction.racing = subtreeOf(racing);
    };
    const onSubmit = (event: Event): void => this.noteSubmission(event as SubmitEvent, entry);
    element.addEventListener(EVENT_OF[kind], onTarget, true);
    window.addEventListener('submit', onSubmit, true);
    perform(kind, element, text, submitter);
    window.removeEventListener('submit', onSubmit, true);
    element.removeEventListener(EVENT_OF[kind], onTarget, true);
    if (kind === 'type' || kind === 'toggle') interaction.entered = enteredIn(element, kind);
    if (place) {
      interaction.heard = 'at once';
      interaction.touched = subtreeOf(outermostUpdating(place) ?? place);
    } else if (this.hasClient() && kind === 'hover') interaction.heard = 'later';
    else if (this.hasClient() && kind !== 'submit' && kind !== 'leave' && !this.watcher.isBlocked(element))
      interaction.heard = 'at once';
    this.findPaths();
    return entry;
  }

  /** A click on a button may submit its form, and React may replay that though it missed the click. */
  private noteSubmission({target, submitter}: SubmitEvent, cause: Entry): void {
    const form = target as HTMLFormElement;
    const formData = JSON.stringify([...new FormData(form)].filter(([name]) => !name.startsWith('$ACTION')));
    cause.interaction.formData = formData;
    const action = submitter?.getAttribute('formaction') ?? form.getAttribute('action') ?? '';
    if (this.watcher.commit?.byNode.has(submitter ?? form) || !ACTION_PLACEHOLDER.test(action) || awaitsReplayScript())
      return;
    if (cause.interaction.kind === 'submit') cause.interaction.heard = 'later';
    else {
      const interaction: Interaction = {kind: 'submit', heard: 'later', turn: this.entries.length, formData};
      this.entries.push({interaction, element: form, submitter: submitter ?? undefined});
    }
  }

  private findPaths(): void {
    const {commit} = this.watcher;
    for (const entry of this.entries) {
      const {interaction, element, submitter} = entry;
      const [place, button] = [element, submitter].map(node => node && commit?.byNode.get(node));
      if (!place || (submitter && !button)) continue;
      entry.element = undefined;
      interaction.path = place.path;
      interaction.submitter = button?.path;
      interaction.isControlled = (place.props[interaction.kind === 'toggle' ? 'checked' : 'value'] ?? null) !== null;
      if (interaction.heard === 'later') interaction.turn = this.entries.length;
    }
  }
}

/** That script follows the shell, so a form can be on the page before it. */
function awaitsReplayScript(): boolean {
  const isIt = ({textContent}: Element): boolean => /\$\$reactFormReplay[^]*\}\);$/.test(textContent ?? '');
  return document.readyState === 'loading' && ![...document.getElementsByTagName('script')].some(isIt);
}

function isInSight(element: Element | null): boolean {
  return !element || (!displaysNone(element) && isInSight(element.parentElement));
}

function enteredIn(element: Element, kind: 'type' | 'toggle'): string | undefined {
  const {value, checked} = element as HTMLInputElement;
  return kind === 'type' ? value : checked ? 'true' : undefined;
}

/** The outermost component around `place` that has an update on its way. */
function outermostUpdating(place: Place | undefined): Place | undefined {
  if (!place) return undefined;
  const {fiber} = place;
  const hasState = hasHooks(fiber) || fiber.tag === TAG.class || fiber.tag === TAG.element;
  const isRootUpdating = fiber.tag === TAG.root && fiber.lanes !== 0;
  return outermostUpdating(place.parent) ?? ((hasState && fiber.lanes !== 0) || isRootUpdating ? place : undefined);
}

/** React replays a submission by running its action alone. It finds handlers in the props that it keeps on each node. */
function withoutSubmitHandlers(form: Element): () => void {
  const key = Object.keys(form).find(name => name.startsWith('__reactProps$')) ?? '';
  const changed: [Element, object, object][] = [];
  for (let element: Element | null = form; element; element = element.parentElement) {
    const props: object | undefined = Reflect.get(element, key);
    if (props) changed.push([element, props, {...props, onSubmit: undefined, onSubmitCapture: undefined}]);
  }
  for (const [element, , deaf] of changed) Reflect.set(element, key, deaf);
  return () => {
    for (const [element, props, deaf] of changed)
      if (Reflect.get(element, key) === deaf) Reflect.set(element, key, props);
  };
}
