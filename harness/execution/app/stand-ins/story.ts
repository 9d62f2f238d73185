import {type ComponentType, createContext, createElement, type ReactNode, useContext} from 'react';

type Values = Record<string, unknown>;
type Render = (args: Values, context: Values) => ReactNode;
type Decorator = (Story: (update?: Values) => ReactNode, context: Values) => ReactNode;

/** What a preview, a file's default export and a story may each say, in Storybook's Component Story Format. */
interface Annotations {
  component?: ComponentType<Values>;
  render?: Render;
  args?: Values;
  parameters?: Values & {msw?: unknown};
  decorators?: Decorator | Decorator[];
  loaders?: ((context: Values) => unknown)[];
  initialGlobals?: Values;
  globals?: Values;
  globalTypes?: Record<string, {defaultValue?: unknown}>;
  play?(context: Values): unknown;
}

export interface Story {
  /** Its props are laid over the story's args. */
  (props: Values): ReactNode;
  /** `tools` are the exports of `storybook/test`. */
  play(tools: {within(element: Element): unknown; userEvent: unknown}): Promise<void>;
  /** The MSW handlers in its parameters, its own first. */
  handlers: unknown[];
}

/** The story that `stories` exports as `name`, with its decorators and those of the preview. */
export function storyOf(stories: Values, name: string, preview: Values = {}): Story {
  const exported = stories[name] as Annotations | Render;
  const story: Annotations = typeof exported === 'function' ? {...exported, render: exported} : exported;
  const layers = [{...preview, ...(preview['default'] as object)}, stories['default'], story] as Annotations[];
  const merged = (key: 'args' | 'parameters' | 'globals' | 'initialGlobals' | 'globalTypes'): Values =>
    Object.assign({}, ...layers.map(layer => layer[key]));
  const {
    component,
    render = args => createElement(component ?? 'div', args),
    play,
  }: Annotations = Object.assign({}, ...layers);
  const defaults = Object.entries(layers[0]?.globalTypes ?? {}).map(([key, type]) => [key, type.defaultValue]);
  const base = {
    id: name,
    name,
    component,
    viewMode: 'story',
    argTypes: {},
    loaded: {},
    args: merged('args'),
    parameters: merged('parameters'),
    globals: {...Object.fromEntries(defaults), ...merged('initialGlobals'), ...merged('globals')},
  };
  // A case's loading ends only once the page is at rest, so these finish before the first render.
  for (const load of layers.flatMap(layer => layer.loaders ?? [])) {
    void (async () => Object.assign(base.loaded, await load(base)))().catch(() => {});
  }
  const Context = createContext<Values>(base);
  const Innermost = (): ReactNode => {
    const context = useContext(Context);
    return render(context['args'] as Values, context);
  };
  const decorators = layers.toReversed().flatMap(layer => layer.decorators ?? []);
  const Decorated = decorators.reduce((Inner: () => ReactNode, decorate) => {
    const Updated = ({update}: {update?: Values}): ReactNode =>
      createElement(Context.Provider, {value: {...useContext(Context), ...update}}, createElement(Inner));
    // A decorator may call it, or use it as a component.
    const story = (update?: Values): ReactNode => createElement(Updated, {update});
    return () => decorate(story, useContext(Context));
  }, Innermost);
  const Root = (props: Values): ReactNode =>
    createElement(Context.Provider, {value: {...base, args: {...base.args, ...props}}}, createElement(Decorated));
  return Object.assign(Root, {
    handlers: layers.toReversed().flatMap(layer => handlersIn(layer.parameters?.msw)),
    async play({within, userEvent}: Parameters<Story['play']>[0]) {
      const canvasElement = document.body;
      const context: Values = {...base, canvasElement, canvas: within(canvasElement), userEvent};
      const step = (_label: string, work: (context: Values) => unknown): unknown => work(context);
      await play?.(Object.assign(context, {step, context}));
    },
  });
}

/** A list, `{handlers: list}`, or lists by name. */
function handlersIn(value: unknown): unknown[] {
  if (typeof value !== 'object' || value === null) return [];
  return 'resolver' in value ? [value] : Object.values(value).flatMap(handlersIn);
}
