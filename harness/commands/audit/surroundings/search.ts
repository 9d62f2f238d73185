import type {CheckResult} from '../../../case/types.js';
import type {Definition} from '../app-code/module.js';
import type {Component} from '../component.js';
import type {PropSource} from '../given-props.js';
import {constant, type Field, fieldsOf, hasHandle, mapFields, membersOf, possibleProps, unionOf} from '../shape.js';
import type {AppSurroundings} from './app-surroundings.js';
import {findParents, OPEN_VALUE, type Outcome, parentLayer} from './nesting.js';
import type {Placement} from './placement.js';
import {whyOnServer} from './server-components.js';
import {playOf, storiesOf, type Story} from './stories.js';

/** Failures that no props and no parent can cure. */
export const CANNOT_LOAD = /does not (?:load|build)|cannot import/;
/** Props that extend an element's allow children, even when that element is an `<input>`. */
const TAKES_NO_CHILDREN = /is a void element tag|do not pass children|Can only set one of `children`/;
const LACKS_PARENT = /context|provider|within|inside|wrapped|child of|destructure|of (?:null|undefined)/i;

const MAX_STORIES = 4;

/** Runs a sequence without the compiler. Without `events`, it only renders. */
export type Probe = (placement: Placement, sequence: number, events: boolean) => Promise<CheckResult>;

interface Tried extends Outcome {
  placement: Placement;
  /** Another in which it shows too, and may show something else. */
  other?: Placement;
}

/** Tries a component in one placement after another, from the plainest on, until it shows something. */
export class PlacementSearch {
  private readonly definition: Definition | undefined;
  private readonly alone: Placement;

  constructor(
    component: Component,
    private readonly app: AppSurroundings,
    private readonly probe: Probe,
    private readonly hasWrapper: boolean,
  ) {
    this.definition = app.definitionOf(component);
    this.alone = app.alone(component);
  }

  /** The placements that its sequences take in turn. If it shows in none, the plainest, whose errors say most. */
  async placements(): Promise<Placement[]> {
    const {definition, alone} = this;
    if (!definition) return [alone];
    const stories = storiesOf(definition, this.app.code);
    const {shape, whole} = alone.props;
    // Made-up values can stand in for a library's own object, but nothing comes of calling them.
    const needsParent = !whole && (possibleProps(shape) === undefined || hasHandle(shape));
    const first = needsParent ? undefined : await this.byItself(definition);
    if (first?.showed) return this.withStories([first.placement, first.other ?? []].flat(), stories);
    if (CANNOT_LOAD.test(first?.error ?? '')) return [first?.placement ?? alone];
    const inStories = await this.shownIn(stories, true);
    const inParent = await this.insideParent(definition);
    if (inParent.length + inStories.length > 0) return [...inParent, ...inStories];
    const last = first ?? (possibleProps(shape) && (await this.byItself(definition)));
    return [last?.placement ?? alone];
  }

  private async byItself(definition: Definition): Promise<Tried> {
    const first = await this.inProviders(this.alone, [definition], false);
    if (first.showed || CANNOT_LOAD.test(first.error ?? '')) return first;
    const nested = (parents: Definition[]): Placement => ({
      ...first.placement,
      ...(this.hasWrapper ? {} : this.app.around([...parents, definition])),
      props: withOpenValue(first.placement.props),
      parents: parents.map(parent => parentLayer(parent, this.app.componentOf(parent))),
      through: parents.map(({name}) => name),
    });
    let latest = first;
    const attempt = async (parents: Definition[]): Promise<Outcome> =>
      (latest = await this.attempt(nested(parents), [0]));
    if (LACKS_PARENT.test(first.error ?? 'context') && (await findParents(definition, first, this.app.code, attempt)))
      return latest;
    const withOtherProps = await this.attempt(first.placement, [1, 2, 3]);
    if (withOtherProps.showed) return withOtherProps;
    const inTests = await this.inTestWrapper(first.placement, [definition], false);
    return inTests?.showed ? inTests : first;
  }

  /** The user's wrapper may already hold what we would add, and a provider that we add may be what fails. */
  private async inProviders(placement: Placement, definitions: Definition[], events: boolean): Promise<Tried> {
    const {providers} = placement;
    const choices = this.hasWrapper ? [[], providers.filter(({isRouter}) => !isRouter), providers] : [providers, []];
    const distinct = choices.filter(
      (choice, index) => choices.findIndex(({length}) => length === choice.length) === index,
    );
    const tries: Tried[] = [];
    for (const choice of distinct) {
      const tried = await this.attempt({...placement, providers: choice}, events ? [0, 1] : [0], events);
      // An app's tests know how to sign in before they ask for data.
      const inTests = tried.placement.answering && (await this.inTestWrapper(tried.placement, definitions, events));
      if (inTests?.showed) return {...inTests, other: tried.showed ? tried.placement : undefined};
      if (tried.showed) return tried;
      tries.push(tried);
    }
    const loaded = tries.filter(({error}) => !CANNOT_LOAD.test(error ?? ''));
    return (this.hasWrapper ? loaded.at(-1) : loaded[0]) ?? (tries.at(-1) as Tried);
  }

  private async inTestWrapper(
    placement: Placement,
    definitions: Definition[],
    events: boolean,
  ): Promise<Tried | undefined> {
    const {testWrapper, answering} = this.app;
    if (!testWrapper || this.hasWrapper) return undefined;
    const providers = [testWrapper, ...this.app.around(definitions, true).providers];
    return this.attempt({...placement, providers, answering}, [0], events);
  }

  private async insideParent(part: Definition): Promise<Placement[]> {
    for (const {parent, definition} of this.app.parentsOf(part)) {
      const base = this.app.alone(parent);
      const {shape, whole} = base.props;
      if (whyOnServer(definition, this.app.code) || (!whole && (!possibleProps(shape) || hasHandle(shape)))) continue;
      const placement = {...base, watch: this.alone.fn, through: [parent.name], compileOnly: this.app.filesOf(part)};
      const tried = await this.inProviders(placement, [definition], true);
      if (tried.showed) return [tried.placement, tried.other ?? []].flat();
    }
    return [];
  }

  /** A component's own stories take every other sequence. */
  private async withStories(plain: Placement[], stories: Story[]): Promise<Placement[]> {
    const shown = await this.shownIn(
      stories.filter(({isOwn}) => isOwn),
      false,
    );
    return shown.length === 0
      ? plain
      : shown.flatMap((story, index) => [plain[index % plain.length] as Placement, story]);
  }

  private async shownIn(stories: Story[], isNeeded: boolean): Promise<Placement[]> {
    const shown: Placement[] = [];
    for (const story of stories.slice(0, MAX_STORIES)) {
      const {providers, setUp} = this.app.around(story.definitions);
      const base: Placement = {
        fn: story.type,
        definitions: story.definitions,
        props: story.isOwn ? asOverrides(this.alone.props) : {shape: {kind: 'object', fields: []}},
        providers: [],
        parents: [],
        setUp,
        watch: this.alone.fn,
        through: isNeeded ? [story.label] : [],
        story: {label: story.label, play: story.plays ? playOf(story) : undefined},
        compileOnly: story.isOwn || !this.definition ? undefined : this.app.filesOf(this.definition),
      };
      // A story's decorators should be all that it needs.
      let tried = await this.attempt(base, [0], !story.isOwn);
      if (!tried.showed && providers.length > 0) tried = await this.attempt({...base, providers}, [0]);
      if (tried.showed) shown.push(tried.placement);
    }
    return shown;
  }

  private async attempt(given: Placement, sequences: number[], events = false): Promise<Tried> {
    let placement = given;
    let error: string | undefined;
    for (const index of sequences) {
      let result = await this.probe(placement, index, events);
      const mended = mend(placement, result, this.app);
      if (mended) result = await this.probe((placement = mended), index, events);
      [placement, result] = await this.withData(placement, result, next => this.probe(next, index, events));
      if (result.activity?.rendered) return {placement: {...placement, firstSequence: index}, showed: true};
      error ??= result.reason ?? result.activity?.threw;
      if (CANNOT_LOAD.test(error ?? '')) break;
    }
    return {placement, showed: false, error};
  }

  /** Adds made-up answers for as long as they lead to no error: a guess that the code chokes on would test nothing. */
  private async withData(
    placement: Placement,
    result: CheckResult,
    probe: (placement: Placement) => Promise<CheckResult>,
  ): Promise<[Placement, CheckResult]> {
    const answers = this.app.madeUpAnswers(result.activity?.unanswered ?? [], placement.definitions);
    const madeUp = {...answers, ...placement.madeUp};
    if (Object.keys(madeUp).length === Object.keys(placement.madeUp ?? {}).length) return [placement, result];
    const next = await probe({...placement, madeUp});
    const isFine =
      next.activity?.rendered &&
      (next.activity.threw === undefined || /Failed to fetch|Network Error/.test(next.activity.threw));
    return isFine ? this.withData({...placement, madeUp}, next, probe) : [placement, result];
  }
}

/** The placement without what a run showed to be wrong with it, if anything was. */
export function mend(
  placement: Placement,
  {activity}: CheckResult,
  {answering}: AppSurroundings,
): Placement | undefined {
  const {props} = placement;
  if (TAKES_NO_CHILDREN.test(activity?.threw ?? '') && fieldsOf(props.shape).some(({name}) => name === 'children')) {
    return {
      ...placement,
      props: {...props, shape: mapFields(props.shape, field => (field.name === 'children' ? [] : field))},
    };
  }
  return activity?.unanswered && !placement.answering && answering ? {...placement, answering} : undefined;
}

/** A tab's panel shows only while its `value` is the open one. */
function withOpenValue(props: PropSource): PropSource {
  const open = unionOf([constant(OPEN_VALUE), constant(OPEN_VALUE), constant(OPEN_VALUE), constant('"apple"')]);
  const isChoice = ({name, shape}: Field): boolean =>
    name === 'value' && membersOf(shape).some(({kind}) => kind === 'string');
  return {...props, shape: mapFields(props.shape, field => (isChoice(field) ? {...field, shape: open} : field))};
}

/** A story starts with its own args. Later renders lay other values over some of them. */
function asOverrides({shape}: PropSource): PropSource {
  const isPlain = (field: Field): boolean =>
    field.shape.kind !== 'unknown' && !field.isHandle && !field.guessed && field.name !== 'children';
  // Of props that come in variants, any might contradict the story's.
  const fields = membersOf(shape).length > 1 ? [] : fieldsOf(shape).filter(isPlain);
  return {shape: {kind: 'object', fields: fields.map(field => ({...field, optional: true}))}, startsEmpty: true};
}
