/** Steps that pause only when a `transform` returns a promise, so one body of code serves both forms of trace. */
export type Pausable<Result> = Generator<Promise<unknown>, Result, unknown>;

export async function finishAsync<Result>(steps: Pausable<Result>): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    step = await step.value.then(
      (value) => steps.next(value),
      (error: unknown) => steps.throw(error),
    );
  }
  return step.value;
}

export function finishSync<Result>(steps: Pausable<Result>): Result {
  let step = steps.next();
  while (!step.done) {
    // The error below is reported in place of whatever the promise comes to.
    step.value.catch(() => undefined);
    step = steps.throw(
      new TypeError('trace(globs) cannot wait for a promise. Use the stream form, trace(options).'),
    );
  }
  return step.value;
}
