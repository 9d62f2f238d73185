import type {Value} from './places.js';
import type {Scope} from './scope.js';
import type {Kind, Type, TypeOf} from './types.js';

interface Common {
  name: string;
  /** Against the others that could stand in the same place. The default is 1. */
  weight?: number;
  /** On in every case, and never avoided: the builder falls back on it, or it matters only beside another. */
  core?: boolean;
  /** Babel 1.0.0 leaves a function that holds it uncompiled, so few cases get it. */
  declined?: boolean;
  typescript?: boolean;
  /** The first React release that has it. */
  react?: string;
  /** Branches within an expression, or loops. Babel 1.0.0 declines those inside `try`. */
  branches?: boolean;
}

/** Source text, or undefined when the construct does not apply here. It decides that before it builds anything. */
export type Code = string | undefined;

export interface Expression extends Common {
  role: 'expression';
  /** The kinds of value it can give. Without this: any that is not a function. */
  gives?: readonly Kind[];
  /** Needs no room for operands of its own. */
  leaf?: boolean;
  build(scope: Scope, type: Type): Code;
}

export interface Statement extends Common {
  role: 'statement';
  /** Holds statements of its own. */
  nests?: boolean;
  /** Calls a hook, so it stands at the top of a component or hook, before any return. */
  hook?: boolean;
  /** Has an effect that outlives its block. */
  acts?: boolean;
  /** Declares something that later statements can change. */
  opens?: boolean;
  /** Tells little unless its result is rendered, so it seldom stands anywhere but in a component's or hook's body. */
  shown?: boolean;
  /** Stands only in an event handler. */
  event?: boolean;
  build(scope: Scope): Code;
}

/** An expression that changes `target`, a value that the scope may change. */
export interface Mutation extends Common {
  role: 'mutation';
  build(scope: Scope, target: Value): Code;
}

/** What a local value travels in. An object holds it as `held`, a map under 'k', and a closure returns it. */
export type Carrier = 'value' | 'array' | 'object' | 'map' | 'set' | 'closure';

export interface Link {
  /** The variable that carries the value now, and the one to declare. */
  from: string;
  into: string;
  /** Writes another value of the same type. */
  other(): string;
}

/** One step of an alias chain: statements that pass a value from one carrier to the next. */
export interface Route extends Common {
  role: 'route';
  from: Carrier;
  to: Carrier;
  build(scope: Scope, link: Link): Code;
}

export interface ComponentPlan {
  name: string;
  /** Writes the function's parts, given the scope around it. */
  write(around: Scope): {params: string; body: string};
}

/** One way to declare a component. */
export interface Form extends Common {
  role: 'form';
  build(scope: Scope, component: ComponentPlan): Code;
}

/** A variation that other constructs ask about, through `program.draws`. */
export interface Trait extends Common {
  role: 'trait';
}

export type Construct = Expression | Statement | Mutation | Route | Form | Trait;

type ExpressionOf<K extends Kind> = Omit<Expression, 'role' | 'gives' | 'build'> & {
  gives?: readonly K[];
  build(scope: Scope, type: TypeOf<K>): Code;
};

export function expression<K extends Kind = Kind>(construct: ExpressionOf<K>): Expression {
  return {role: 'expression', ...construct};
}

export function statement(construct: Omit<Statement, 'role'>): Statement {
  return {role: 'statement', ...construct};
}

export function mutation(construct: Omit<Mutation, 'role'>): Mutation {
  return {role: 'mutation', ...construct};
}

export function route(construct: Omit<Route, 'role'>): Route {
  return {role: 'route', ...construct};
}

export function form(construct: Omit<Form, 'role'>): Form {
  return {role: 'form', ...construct};
}

export function trait(construct: Omit<Trait, 'role'>): Trait {
  return {role: 'trait', ...construct};
}
