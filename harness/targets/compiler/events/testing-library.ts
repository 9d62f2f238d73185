// The build gives user-event this in place of @testing-library/dom, whose queries it does not use. They would take
// longer to load into each page than its events take to run.
const config = {
  eventWrapper: <Result>(dispatch: () => Result): Result => dispatch(),
  asyncWrapper: <Result>(act: () => Promise<Result>): Promise<Result> => act(),
  getElementError: (message: string): Error => new Error(message),
};

export function getConfig(): typeof config {
  return config;
}
