import { parseArgs } from 'node:util';
import type { GlobalizeOptions } from 'galvatron-globalize';
import type { TraceOptions } from 'galvatron-trace';
import { usageError } from './errors.js';

export interface Command {
  action: 'build' | 'graph' | 'why' | 'help' | 'version';
  /** The entries. For `why`, the entry and then what is asked about. */
  operands: string[];
  output: string;
  vendor: string | undefined;
  report: string | undefined;
  sourcemap: boolean;
  watch: boolean;
  json: boolean;
  trace: TraceOptions;
  globalize: GlobalizeOptions;
}

const OPTIONS = {
  output: { type: 'string', short: 'o' },
  vendor: { type: 'string' },
  sourcemap: { type: 'boolean', default: false },
  name: { type: 'string' },
  format: { type: 'string' },
  platform: { type: 'string' },
  external: { type: 'string', multiple: true },
  env: { type: 'string', multiple: true },
  report: { type: 'string' },
  json: { type: 'boolean', default: false },
  watch: { type: 'boolean', short: 'w', default: false },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export function readArguments(args: string[]): Command {
  const { values, positionals } = parse(args);
  const [first] = positionals;
  const subcommand = first === 'graph' || first === 'why' ? first : undefined;
  const { output = '', vendor, report, sourcemap, watch, json, name } = values;
  const format = oneOf('format', values.format, ['script', 'esm']);
  const command: Command = {
    action: values.help ? 'help' : values.version ? 'version' : (subcommand ?? 'build'),
    operands: positionals.slice(subcommand ? 1 : 0),
    ...{ output, vendor, report, sourcemap, watch, json },
    trace: {
      platform: oneOf('platform', values.platform, ['browser', 'node']),
      external: Object.fromEntries((values.external ?? []).map(readExternal)),
      env: Object.fromEntries((values.env ?? []).map(readVariable)),
      reexports: format === 'esm',
    },
    globalize: { name, format },
  };
  check(command);
  return command;
}

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw usageError(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

function check({ action, operands, output, vendor, report, json, watch, globalize }: Command): void {
  if (action === 'help' || action === 'version') return;
  if (action === 'why' && operands.length !== 2)
    throw usageError('`why` takes an entry, then a file or package.');
  if (operands.length === 0) throw usageError('Name at least one entry.');
  if (action !== 'build' && (output || vendor || report || watch)) {
    throw usageError(`\`${action}\` only prints, so it takes no --output, --vendor, --report or --watch.`);
  }
  if (action === 'build' && !output) throw usageError('Say where to write with -o <file or folder>.');
  if (action === 'build' && json) throw usageError('--json goes with `graph` and `why`.');
  if (vendor === '' || report === '') throw usageError('--vendor and --report each need a file.');
  if (globalize.name !== undefined && globalize.format === 'esm')
    throw usageError('--name makes a UMD library, which cannot go with --format esm.');
}

function oneOf<Choice extends string>(
  flag: string,
  value: string | undefined,
  choices: Choice[],
): Choice | undefined {
  if (value === undefined || choices.includes(value as Choice)) return value as Choice | undefined;
  throw usageError(`--${flag} must be ${choices.join(' or ')}, but got '${value}'.`);
}

function readExternal(text: string): [string, string | true] {
  const [name = '', global] = text.split(/=(.*)/s);
  if (!name || global === '') throw usageError(`--external takes name or name=Global, but got '${text}'.`);
  return [name, global ?? true];
}

function readVariable(text: string): [string, string] {
  const [name, value] = text.split(/=(.*)/s);
  if (!name || value === undefined) throw usageError(`--env takes KEY=value, but got '${text}'.`);
  return [name, value];
}
