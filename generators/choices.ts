import fc from 'fast-check';

/** The random decisions of one case. A builder asks as it goes, so a choice may depend on what is in scope. */
export class Choices {
  constructor(
    private readonly random: fc.Random,
    /** Goes up by one from each case of a seed to the next, so that a builder can count things off. */
    readonly turn?: number,
  ) {}

  /** Both ends included. */
  integer(min: number, max: number): number {
    return this.random.nextInt(min, max);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(items: readonly T[]): T {
    if (items.length === 0) throw new Error('nothing to pick from');
    return items[this.integer(0, items.length - 1)] as T;
  }

  weighted<T>(items: readonly T[], weightOf: (item: T) => number): T {
    let rest = this.fraction() * items.reduce((total, item) => total + weightOf(item), 0);
    return items.find(item => (rest -= weightOf(item)) < 0) ?? this.pick(items);
  }

  shuffle<T>(items: readonly T[]): T[] {
    const rest = [...items];
    return items.map(() => rest.splice(this.integer(0, rest.length - 1), 1)[0] as T);
  }

  /** Between `min` and `max` results of `make`. */
  some<T>(min: number, max: number, make: (index: number) => T): T[] {
    return Array.from({length: this.integer(min, max)}, (_, index) => make(index));
  }

  draw<T>(arbitrary: fc.Arbitrary<T>): T {
    return arbitrary.generate(this.random, undefined).value;
  }

  private fraction(): number {
    return this.integer(0, 0xffffff) / 0x1000000;
  }
}

class BuiltArbitrary<T> extends fc.Arbitrary<T> {
  constructor(
    private readonly build: (choices: Choices) => T,
    private readonly turn?: number,
  ) {
    super();
  }

  atTurn(turn: number): BuiltArbitrary<T> {
    return new BuiltArbitrary(this.build, turn);
  }

  generate(random: fc.Random): fc.Value<T> {
    return new fc.Value(this.build(new Choices(random, this.turn)), undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is T {
    return false;
  }

  // Cases are shrunk on their syntax tree, which fast-check does poorly on recursive shapes.
  shrink(): fc.Stream<fc.Value<T>> {
    return fc.Stream.nil();
  }
}

export function arbitraryFrom<T>(build: (choices: Choices) => T): fc.Arbitrary<T> {
  return new BuiltArbitrary(build);
}

/** Value number `index` of a seed, reached without making those before it. */
export function sampleAt<T>(arbitrary: fc.Arbitrary<T>, seed: number, index: number): T {
  // Mixing, not adding: nearby seeds must not share cases, and nearby indexes must not start alike.
  const start = mix(mix(seed) ^ Math.floor(seed / 2 ** 32));
  const mixed = mix(start + Math.imul(index, 0x9e3779b9));
  const counting = arbitrary instanceof BuiltArbitrary ? arbitrary.atTurn((start >>> 2) + index) : arbitrary;
  return fc.sample(counting, {seed: mixed, numRuns: 1, unbiased: true})[0] as T;
}

/** The choices of case `index` of a seed, for work that waits in between. Each `stream` gives others. */
export function choicesAt(seed: number, index: number, stream: number): Choices {
  return sampleAt(
    arbitraryFrom(choices => choices),
    seed,
    mix(index) ^ mix(stream),
  );
}

function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
