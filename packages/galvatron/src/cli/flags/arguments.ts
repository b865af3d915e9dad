import { parseArgs } from 'node:util';
import { nearestName } from '@galvatron/core';
import type { LinkOptions } from 'galvatron-link';
import type { TraceOptions } from 'galvatron-trace';
import { messageOf } from '#libs/errors';
import { configFiles, withConfig } from './config.js';
import { isPage } from '../entries.js';
import { usageError } from '../errors.js';

export interface Command {
  action: 'build' | 'graph' | 'why' | 'help' | 'version';
  /** The entries. For `why`, the entry and then what is asked about. */
  operands: string[];
  output: string;
  vendor: string | undefined;
  report: string | undefined;
  /** The file that takes all stylesheets. */
  styles: string | undefined;
  /** Whether each entry, and each `import()`, gets a stylesheet of its own. */
  splitsStyles: boolean;
  /** The file that says what each entry needs, for a server. */
  manifest: string | undefined;
  /** Set when edits go to the open pages. With `serves`, the same port serves the outputs. */
  hot: { serves: boolean; port: number | undefined } | undefined;
  /** The name of the list of hashed names, if it is not `manifest.json`. */
  hashManifest: string | undefined;
  /** The real paths of the --config module and of the modules that it requires. */
  configFiles: string[];
  production: boolean;
  sourcemap: boolean;
  watch: boolean;
  json: boolean;
  trace: TraceOptions;
  /** What kind of script a bundle is, through either stage. */
  form: Pick<LinkOptions, 'name' | 'format'>;
  /** Set when link takes the place of globalize. styles gets the same options. */
  link: Pick<LinkOptions, 'minify' | 'target' | 'hash'> | undefined;
}

const OPTIONS = {
  output: { type: 'string', short: 'o' },
  vendor: { type: 'string' },
  styles: { type: 'string' },
  'split-styles': { type: 'boolean', default: false },
  manifest: { type: 'string' },
  sourcemap: { type: 'boolean', default: false },
  name: { type: 'string' },
  format: { type: 'string' },
  platform: { type: 'string' },
  external: { type: 'string', multiple: true },
  map: { type: 'string', multiple: true },
  env: { type: 'string', multiple: true },
  define: { type: 'string', multiple: true },
  'public-path': { type: 'string' },
  config: { type: 'string' },
  prune: { type: 'boolean' },
  link: { type: 'boolean' },
  minify: { type: 'boolean' },
  target: { type: 'string', multiple: true },
  hash: { type: 'boolean' },
  'hash-manifest': { type: 'string' },
  production: { type: 'boolean', default: false },
  report: { type: 'string' },
  json: { type: 'boolean', default: false },
  watch: { type: 'boolean', short: 'w', default: false },
  hot: { type: 'boolean' },
  serve: { type: 'boolean', default: false },
  port: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type ParsedArguments = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;

export function readArguments(args: string[]): Command {
  const { values, positionals } = parse(args);
  const [first] = positionals;
  const subcommand = first === 'graph' || first === 'why' ? first : undefined;
  const { output = '', vendor, report, styles, manifest, production, sourcemap, json, name } = values;
  const format = oneOf('format', values.format, ['script', 'esm']);
  const link = linkOptions(values);
  const hot = hotOptions(values);
  const watch = values.watch || hot !== undefined;
  const command: Command = {
    action: values.help ? 'help' : values.version ? 'version' : (subcommand ?? 'build'),
    operands: positionals.slice(subcommand ? 1 : 0),
    ...{ output, vendor, report, styles, manifest, production, sourcemap, watch, json, link, hot },
    splitsStyles: values['split-styles'],
    hashManifest: values['hash-manifest'],
    configFiles: [],
    trace: {
      platform: oneOf('platform', values.platform, ['browser', 'node']),
      external: Object.fromEntries((values.external ?? []).map(readExternal)),
      map: readPairs('--map takes name=path or name=false', values.map, (path) => path !== 'false' && path),
      env: {
        ...(production && { NODE_ENV: 'production' }),
        ...readPairs('--env takes KEY=value', values.env, String),
      },
      define: readPairs('--define takes NAME=value', values.define, String),
      publicPath: values['public-path'],
      prune: link ? true : values.prune,
      reexports: format === 'esm',
      ...(hot && { hot: true }),
    },
    form: { name, format },
  };
  check(command);
  if (command.hashManifest !== undefined && (!values.hash || !command.hashManifest))
    throw usageError('--hash-manifest takes a name, and needs --hash.');
  if (values.config === undefined) return command;
  // A config, and the compilers that it loads, go by this variable.
  if (production && command.operands.some(isPage)) process.env.NODE_ENV = String(command.trace.env?.NODE_ENV);
  const trace = withConfig(command.trace, values.config);
  return { ...command, trace, configFiles: configFiles(values.config) };
}

function parse(args: string[]): ParsedArguments {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const [reason = ''] = messageOf(error).split(/\.\s/);
    const unknown = /^Unknown option '--(.+)'/.exec(reason)?.[1];
    const nearest = unknown && nearestName(unknown, Object.keys(OPTIONS));
    throw usageError(`${reason}.${nearest ? ` Did you mean --${nearest}?` : ''}`);
  }
}

function linkOptions({ link, production, minify, target, hash }: ParsedArguments['values']): Command['link'] {
  if (link || production)
    return { minify: minify || production, target: target?.flatMap((list) => list.split(',')), hash };
  const flag = Object.entries({ minify, target, hash }).find(([, value]) => value)?.[0];
  if (flag) throw usageError(`--${flag} is part of linking, so it needs --link or --production.`);
  return undefined;
}

function hotOptions({ hot, serve, port }: ParsedArguments['values']): Command['hot'] {
  if (port !== undefined && !hot && !serve) throw usageError('--port needs --hot or --serve.');
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535))
    throw usageError(`--port takes a number from 0 to 65535, but got '${port}'.`);
  return hot || serve ? { serves: serve, port: port === undefined ? undefined : Number(port) } : undefined;
}

function check(command: Command): void {
  const { action, operands, output, vendor, report, styles, manifest, json, watch, form, link, hot } =
    command;
  if (action === 'help' || action === 'version') return;
  if (action === 'why' && operands.length !== 2)
    throw usageError('`why` takes an entry, then a file or package.');
  if (operands.length === 0) throw usageError('Name at least one entry.');
  if (action !== 'build' && (output || vendor || report || watch || styles || manifest)) {
    throw usageError(
      `\`${action}\` only prints, so it takes no --output, --vendor, --styles, --manifest, --report, --watch, --hot or --serve.`,
    );
  }
  if (action === 'build' && !output) throw usageError('Say where to write with -o <file or folder>.');
  if (action === 'build' && json) throw usageError('--json goes with `graph` and `why`.');
  if (vendor === '' || report === '' || styles === '' || manifest === '')
    throw usageError('--vendor, --styles, --manifest and --report each need a file.');
  if (form.name !== undefined && form.format === 'esm')
    throw usageError('--name makes a UMD library, which cannot go with --format esm.');
  if (link && hot)
    throw usageError(
      '--hot and --serve replace single modules, so they cannot go with --link or --production.',
    );
  if (link && vendor)
    throw usageError(
      '--vendor cannot go with linking, which merges packages into your code. To share code between pages, use --format esm.',
    );
}

function oneOf<Choice extends string>(
  flag: string,
  value: string | undefined,
  choices: Choice[],
): Choice | undefined {
  const choice = choices.find((each) => each === value);
  if (value === undefined || choice) return choice;
  throw usageError(`--${flag} must be ${choices.join(' or ')}, but got '${value}'.`);
}

function readExternal(text: string): [string, string | true] {
  const [name = '', global] = text.split(/=(.*)/s);
  if (!name || global === '') throw usageError(`--external takes name or name=Global, but got '${text}'.`);
  return [name, global ?? true];
}

function readPairs<Value>(
  rule: string,
  texts: string[] = [],
  read: (text: string) => Value,
): Record<string, Value> {
  const pairs = texts.map((text) => {
    const [name, value] = text.split(/=(.*)/s);
    if (!name || value === undefined) throw usageError(`${rule}, but got '${text}'.`);
    return [name, read(value)] as const;
  });
  return Object.fromEntries(pairs);
}
