import { existsSync } from 'node:fs';
import { posixRelative, type TracedFile, type VinylFile } from '@galvatron/core';
import { concat } from 'galvatron-concat';
import { globalize } from 'galvatron-globalize';
import { html } from 'galvatron-html';
import { styles } from 'galvatron-styles';
import { noInputs } from '#libs/resolve';
import type { BuildContext } from '../build-context.js';
import { isPage } from '../entries.js';
import { usageError } from '../errors.js';
import type { Command } from '../flags/arguments.js';
import { linkedSizes } from '../linking.js';
import { manifestOf } from '../manifest.js';
import { placeOutputs, scriptSizes, type BuildResult } from '../outputs.js';
import { outputFolders } from '../plan.js';
import { through } from '../streams.js';
import { traceEntries } from '../tracing.js';
import { notePostcssConfig, siteOf, siteOptions, type Site } from './site.js';

interface TracedSite {
  site: Site;
  pages: ReturnType<typeof html>;
  traced: TracedFile[];
}

/** The pipeline of a gulpfile for pages: html, trace, styles, a finisher, and html again. */
export async function buildPages(
  entries: VinylFile[],
  command: Command,
  context: BuildContext,
): Promise<BuildResult> {
  refuseBundleFlags(command);
  const { site, pages, traced } = await tracePages(entries, command, context);
  const root = outputFolder(entries, traced, command);
  notePostcssConfig(site, command);
  const traceSizes = command.report && !command.link ? scriptSizes(traced) : undefined;

  const sheets = styles({
    ...command.link,
    split: true,
    manifest: command.hashManifest ?? false,
    onWarning: context.warn,
  });
  context.streams.push(sheets);
  const styled = await through<VinylFile>(traced, sheets);
  const bundled = await (command.link
    ? linked(styled, command, context)
    : concatenated(styled, root, command, context));
  const manifest = await manifestOf(bundled, command, context);
  const restored = await through<VinylFile>(bundled, pages.restore());
  const outputs = placeOutputs(restored, root).concat(manifest);
  return { root, outputs, traced, sizes: traceSizes ?? linkedSizes(traced, bundled) };
}

export async function tracePages(
  entries: VinylFile[],
  command: Command,
  context: BuildContext,
): Promise<TracedSite> {
  const site = siteOf(
    entries.filter(({ path }) => isPage(path)),
    command,
  );
  const inputs = noInputs();
  const pages = html({ publicDir: site.publicFolder, onWarning: context.warn });
  const reader = pages.entries();
  context.streams.push({ inputs }, reader);
  for (const entry of entries) entry.base = site.base;
  const named = await through<VinylFile>(entries, reader);
  const trace = siteOptions(site, command.trace, inputs);
  return { site, pages, traced: await traceEntries(named, { ...command, trace }, context) };
}

function refuseBundleFlags({ vendor, styles: sheet, form }: Command): void {
  const flag = Object.entries({ vendor, styles: sheet, name: form.name }).find(([, value]) => value)?.[0];
  if (flag)
    throw usageError(`--${flag} cannot go with a page, which gets a bundle and a stylesheet of its own.`);
}

function outputFolder(entries: VinylFile[], traced: TracedFile[], command: Command): string {
  const { isFolder, root } = outputFolders(entries, command);
  if (isFolder && !isPage(command.output)) return root;
  const scripts = traced
    .filter(({ trace }) => trace?.entry)
    .flatMap(({ imports }) => imports.flatMap(({ path }) => path ?? []))
    .filter((path) => existsSync(path))
    .map((path) => posixRelative(process.cwd(), path));
  const advice =
    scripts.length > 0
      ? ` For one bundle and no page, give its scripts as the entries: ${scripts.join(' ')}.`
      : '';
  throw usageError(`With a page as an entry, --output must be a folder.${advice}`);
}

async function linked(files: VinylFile[], command: Command, { warn }: BuildContext): Promise<VinylFile[]> {
  const { link } = await import('galvatron-link');
  const manifest = command.hashManifest ?? false;
  return through(files, link({ ...command.form, ...command.link, manifest, onWarning: warn }));
}

async function concatenated(
  files: VinylFile[],
  root: string,
  command: Command,
  context: BuildContext,
): Promise<VinylFile[]> {
  const remember = command.watch && 'shared';
  const wrapped = await through<VinylFile>(
    files,
    globalize({ ...command.form, remember }).on('warning', context.warn),
  );
  return through(
    await context.sendUpdate(wrapped),
    concat({ mapFilesIn: root, remember, onWarning: context.warn }),
  );
}
