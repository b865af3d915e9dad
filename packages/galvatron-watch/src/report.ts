import { inspect } from 'node:util';
import { describeFailure } from '#libs/errors';
import { isObject } from '#libs/options';

export type ReportFailure = (failure: unknown) => void;

/** Failures that gulp's command line has already shown. */
export const printedByGulp = new WeakSet<object>();

export function reporter(onError: (error: Error) => void = print): ReportFailure {
  return (failure) => {
    const error = isError(failure) ? failure : new Error(describe(failure), { cause: failure });
    try {
      onError(error);
    } catch (handlerFailure) {
      console.error(handlerFailure);
    }
  };
}

function print(error: Error): void {
  if (!printedByGulp.has(error)) console.error(describeFailure(error));
}

/** Goes by shape, because older plugins build their errors without calling `Error`. */
function isError(value: unknown): value is Error {
  return isObject(value) && typeof value.message === 'string';
}

function describe(failure: unknown): string {
  return typeof failure === 'string' ? failure : `The task failed with ${inspect(failure)}.`;
}
