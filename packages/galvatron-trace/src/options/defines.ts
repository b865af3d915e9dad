import { literal } from '@galvatron/core/bundle';
import { traceError } from '../errors.js';

const NAME = /^[A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*)*$/;
const ENV = 'process.env.';
const SINGLE_QUOTED = /^'[^'\\]*'$/;

/** Checks the `define` option. A string for `process.env.NAME` goes to `env`, which also decides what is traced. */
export function settleDefines(option: Record<string, unknown> = {}): {
  define: Record<string, string> | undefined;
  env: Record<string, string>;
} {
  const codes = Object.keys(option)
    .sort()
    .map((name) => [name, codeFor(name, option[name])] as const);
  const isVariable = ([name, code]: readonly [string, string]): boolean =>
    name.startsWith(ENV) && !name.includes('.', ENV.length) && code.startsWith('"');
  const constants = codes.filter((pair) => !isVariable(pair));
  return {
    define: constants.length > 0 ? Object.fromEntries(constants) : undefined,
    env: Object.fromEntries(
      codes.filter(isVariable).map(([name, code]) => [name.slice(ENV.length), JSON.parse(code)]),
    ),
  };
}

function codeFor(name: string, value: unknown): string {
  if (!NAME.test(name))
    throw traceError(
      'INVALID_OPTION',
      `The \`define\` option takes names such as __DEV__ or a.b, but got '${name}'.`,
    );
  if (typeof value !== 'string') return value === undefined ? 'undefined' : literal(value);
  if (NAME.test(value)) return value;
  try {
    return literal(SINGLE_QUOTED.test(value) ? value.slice(1, -1) : JSON.parse(value));
  } catch {
    const reason = `In the \`define\` option, the value of ${name} is code, so it must be JSON or a name. For a string, put it in quotes: '${JSON.stringify(value)}'.`;
    throw traceError('INVALID_OPTION', reason);
  }
}
