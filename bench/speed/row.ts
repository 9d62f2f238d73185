/** One line of the benchmark's table. */
export interface Row {
  measure: string;
  ours: string;
  baseline: string;
  ratio: number;
  /** Missing from a row that only explains another. */
  goal?: {atMost: number} | {atLeast: number};
}

/** `scratch` is an empty folder of its own. */
export type Measure = (scratch: string) => Promise<Row[]>;

export const seconds = (value: number): string => `${value.toFixed(2)} s`;
export const rate = (perSecond: number): string => `${perSecond.toFixed(1)} cases/s`;
