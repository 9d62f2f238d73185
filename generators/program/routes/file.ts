import type {Choices} from '../../choices.js';
import {Names} from '../builder/names.js';
import {HELPERS} from './helpers.js';
import {PROP_NAMES} from './inputs.js';
import type {Step} from './step.js';

export const RESERVED = [
  ...Object.keys(HELPERS),
  ...PROP_NAMES,
  'props',
  'rest',
  'args',
  'ref',
  'React',
  'Group',
  'makeElement',
  'app',
];

/** How often a step that is seldom of use is drawn, against 1 for the others. */
const RARE = 0.15;

/** All that the routes of one case share: which steps they may take, and the module's imports and helpers. */
export class RouteFile {
  readonly names: Names;
  readonly imports = new Set<string>();
  private readonly helpers = new Map<string, string>();
  private readonly importStyle: 'named' | 'namespace' | 'renamed';

  constructor(
    readonly choices: Choices,
    private readonly allows: (step: Step) => boolean,
  ) {
    this.names = new Names(choices, RESERVED);
    this.importStyle = choices.pick(['named', 'named', 'named', 'named', 'namespace', 'namespace', 'renamed'] as const);
  }

  pick(table: readonly Step[], accepts: (step: Step) => boolean = () => true): Step {
    // Drawing until one fits is far cheaper than filtering a table, and nearly always one of the first does.
    for (let tries = 0; tries < 20; tries++) {
      const step = this.choices.pick(table);
      const isRare = step.declined || step.plain;
      if (this.allows(step) && accepts(step) && (!isRare || this.choices.chance(RARE))) return step;
    }
    const fitting = table.filter(accepts);
    const allowed = fitting.filter(this.allows);
    return this.choices.pick(allowed.length > 0 ? allowed : fitting);
  }

  /** Declares or imports what a text names with `@`. */
  link(text: string): string {
    return text.replace(/@(\w+)/g, (_, name: string) => {
      const helper = HELPERS[name];
      if (helper === undefined) return this.fromReact(name);
      if (!this.helpers.has(name)) this.helpers.set(name, this.link(helper));
      return name;
    });
  }

  get helperDeclarations(): string[] {
    return [...this.helpers.values()];
  }

  private fromReact(name: string): string {
    if (this.importStyle === 'namespace') {
      this.imports.add('React');
      return `React.${name}`;
    }
    const isRenamed = this.importStyle === 'renamed' && /^use[A-Z]/.test(name) && name !== 'useEffectEvent';
    const local = isRenamed ? name.replace('use', 'useReact') : name;
    this.imports.add(isRenamed ? `${name} as ${local}` : name);
    return local;
  }
}
