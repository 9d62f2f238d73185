/** Values of a request's `only` that ask a target with a mutator for less than a check. */
export const ONLY = {
  /** Compile, run nothing, and give the output as an artifact. */
  printedCode: 'printed code',
  /** Run without the subject. The verdict is `invalid` if the case is seen to break a rule. */
  rules: 'rules',
} as const;
