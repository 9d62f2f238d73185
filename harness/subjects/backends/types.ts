import type {Compilation, Json} from '../../case/types.js';

/** The compiler's own options, in the shape that the Babel plugin takes. */
export type CompilerOptions = Record<string, Json>;

export interface CompilerOutput {
  /** An ES module with JSX and TypeScript lowered. */
  code: string;
  declined: Compilation['declined'];
  compiled: NonNullable<Compilation['compiled']>;
}

export interface OptionNames {
  top: string[];
  environment: string[];
}

/** One toolchain. `lower` and `compile` must differ in nothing but the compiler. */
export interface Backend {
  /** It takes a file whose name ends in `.flow` with its types. Other back ends get Flow stripped. */
  readsFlow?: boolean;
  lower(source: string, file: string): string;
  compile(source: string, file: string, options: CompilerOptions): CompilerOutput;
  /** The compiler alone, with JSX and types left in for the user's own toolchain. Absent where the two are one step. */
  compileOnly?(source: string, file: string, options: CompilerOptions): CompilerOutput;
  /** The options that a fixture pragma stands for. Undefined when this compiler has no such flag. */
  optionsOfFlag(flag: string, value: Json): CompilerOptions | undefined;
  /** Absent or undefined when the compiler cannot tell. */
  optionNames?(): OptionNames | undefined;
}

/** The compiler printed code that its own toolchain cannot read. */
export class UnparsableOutput extends Error {
  override name = 'UnparsableOutput';

  constructor(
    message: string,
    readonly output: string,
  ) {
    super(message);
  }
}
