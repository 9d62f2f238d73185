/**
 * What a value travels in. An array or set holds it as its only item, an object as `held`, a map under 'k', and a
 * closure returns it. `text`, `test` and `maybe` are a number as a string, a boolean and a nullable.
 */
export type Carrier =
  'array' | 'object' | 'map' | 'set' | 'closure' | 'method' | 'iterator' | 'text' | 'test' | 'maybe';

/** The kinds of local value that a route can change. */
export type Changeable = 'list' | 'record' | 'nest' | 'bag' | 'table' | 'counter' | 'cursor' | 'variable';

export interface Traits {
  /** The carrier that it takes off the value, and the one that it puts on. */
  takes?: Carrier;
  gives?: Carrier;
  /** Needs the bare number. */
  numeric?: boolean;
  /** The kind of local value that it makes or changes. */
  target?: Changeable;
  /** Changes the carrier that it takes, which must therefore be the function's own. */
  consumes?: boolean;
  /** Its value has a side effect, so it must be evaluated once, and during render. */
  acts?: boolean;
  /** Evaluates its hole only when `$on` holds, or for an item of `$list`. */
  guards?: boolean;
  /** A block whose hole lies in a function of its own. */
  inFunction?: boolean;
  /** A use that gives data, which only a hook can return; or a frame that is a hook. */
  inHook?: boolean;
  /** A frame that is neither a component nor a hook, so that no hook may be called in it. */
  plain?: boolean;
  typescript?: boolean;
  /** Babel 1.0.0 leaves a function that holds it uncompiled. */
  declined?: boolean;
}

/**
 * One piece of a route, as a template: statements, and last the expression that the value has become.
 *
 * | In a template | Stands for |
 * | --- | --- |
 * | `$in`, `$var` | The value so far: as an expression, used once, or as a variable |
 * | `$body` | A place to which the statements so far may move. It lies in the same function and loop as `$in` |
 * | `$else` | Another value of the type that lies under the step's carriers |
 * | `$on`, `$list`, `$by`, `$constant` | A condition, a short array of numbers, a number, and a literal one |
 * | `$exit`, `$deps`, `$tag` | An early return, a hook's complete list of dependencies, and a name for a log |
 * | `$count`, `$other`… | The props of `inputs.ts` |
 * | `#name`, `@name` | A fresh name; an export of React or one of `helpers.ts` |
 */
export interface Step extends Traits {
  name: string;
  code: readonly string[];
  /** Calls a hook. */
  hook: boolean;
  /** Returns early, so that no hook may follow. */
  exits: boolean;
  /** Hands its value to JSX or to a hook, after which nothing may change it. */
  freezes: boolean;
  /** The first React release that has all that it imports. */
  react?: string;
}

const RELEASES: [imports: RegExp, release: string][] = [
  [/@(useEffectEvent|Activity)\b/, '19.2.0'],
  [/@(use|useActionState|useOptimistic)\b|<@Level value/, '19.0.0'],
];

/** A table of steps that share their traits. Each is named `group.key`. */
export function steps(group: string, traits: Traits, templates: Record<string, string | string[]>): Step[] {
  return Object.entries(templates).map(([key, template]) => {
    const code = [template].flat();
    const text = code.join('\n');
    const hook = /@(\w+\.)?use([A-Z]|\()/.test(text);
    return {
      ...traits,
      name: `${group}.${key}`,
      code,
      hook,
      exits: text.includes('$exit'),
      freezes: hook || /<\/|\/>|Element\(/.test(text),
      react: RELEASES.find(([imports]) => imports.test(text))?.[1],
    };
  });
}
