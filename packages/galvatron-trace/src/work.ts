/** Work that pauses only when a `transform` returns a promise, so one body of code serves both forms of trace. */
export type Work<Result> = Generator<Promise<unknown>, Result, unknown>;

export async function finishAsync<Result>(work: Work<Result>): Promise<Result> {
  let step = work.next();
  while (!step.done) {
    step = await step.value.then(
      (value) => work.next(value),
      (error: unknown) => work.throw(error),
    );
  }
  return step.value;
}

export function finishSync<Result>(work: Work<Result>): Result {
  let step = work.next();
  while (!step.done) {
    // The error below is reported in place of whatever the promise comes to.
    step.value.catch(() => undefined);
    step = work.throw(
      new TypeError('trace(globs) cannot wait for a promise. Use the stream form, trace(options).'),
    );
  }
  return step.value;
}
