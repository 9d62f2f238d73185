import type {Choices} from '../choices.js';

/** The compiler's flags that are meant to keep behaviour, each set against its default. */
export const FLAGS = [
  '@enablePreserveExistingMemoizationGuarantees:false',
  '@validatePreserveExistingMemoizationGuarantees:false',
  '@enablePreserveExistingManualUseMemo',
  '@enableOptionalDependencies:false',
  '@enableNameAnonymousFunctions',
  '@enableAssumeHooksFollowRulesOfReact:false',
  '@enableTransitivelyFreezeFunctionExpressions:false',
  '@enableInstructionReordering',
  '@enableFunctionOutlining:false',
  '@enableJsxOutlining',
  '@enableChangeVariableCodegen',
  '@enableMemoizationComments',
  '@enableTreatFunctionDepsAsConditional',
  '@enableTreatRefLikeIdentifiersAsRefs:false',
  '@enableTreatSetIdentifiersAsStateSetters',
  '@enableUseTypeAnnotations',
  '@enableForest',
  '@validateHooksUsage:false',
  '@validateRefAccessDuringRender:false',
];

/** A line of fixture pragmas. */
export function drawFlags(choices: Choices): string {
  return `// ${choices.shuffle(FLAGS).slice(0, choices.integer(1, 3)).join(' ')}`;
}
