import { existsSync, readdirSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import type { Inputs, TraceOptions } from 'galvatron-trace';
import { isWithin } from '#libs/paths';
import { printable } from '../../inspect/text.js';
import type { Command } from '../flags/arguments.js';
import { sharedFolder } from '../plan.js';
import { readEnvFiles } from './env-files.js';

const POSTCSS_CONFIG = /^(?:postcss\.config\.|\.postcssrc)/;
const IN_POSTCSS = /[/\\]node_modules[/\\]postcss[/\\]/;

/** Where the parts of a project with pages lie. */
export interface Site {
  /** The folder that the pages share. A URL that starts with a slash starts here. */
  base: string;
  /** The folder with `.env` and `public`: the base if it has a `package.json`, or else the working directory. */
  project: string;
  /** The folder whose files are copied as they are. There is none if the pages or the outputs lie in it. */
  publicFolder: string | undefined;
}

export function siteOf(pages: VinylFile[], { output }: Command): Site {
  const base = sharedFolder(pages.map(({ path }) => path));
  const project = existsSync(join(base, 'package.json')) ? base : process.cwd();
  const [beside, atTop] = [join(base, 'public'), join(project, 'public')];
  const folder = existsSync(beside) ? beside : atTop;
  const isTaken = [base, resolve(output)].some((other) => isWithin(folder, other));
  return { base, project, publicFolder: isTaken ? undefined : folder };
}

/** trace's options for pages. Flags and the config win over these defaults. */
export function siteOptions(
  { base, project, publicFolder }: Site,
  given: TraceOptions,
  inputs: Inputs,
): TraceOptions {
  const mode = String(given.env?.NODE_ENV ?? (process.env.NODE_ENV || 'development'));
  const { conditions = [], prune = true, publicPath = 'auto' } = given;
  const hasMode = conditions.includes('production') || conditions.includes('development');
  return {
    roots: publicFolder ? [base, publicFolder] : [base],
    ...given,
    base,
    prune,
    publicPath,
    conditions: hasMode ? conditions : [...conditions, mode === 'production' ? mode : 'development'],
    env: { ...readEnvFiles(project, mode, inputs), ...given.env },
  };
}

let hasNotedPostcss = false;

/** Other tools run this config by themselves, so a site that was made for one would lose some of its styles unnoticed. */
export function notePostcssConfig({ project }: Site, { configFiles }: Command): void {
  if (hasNotedPostcss || configFiles.some((path) => IN_POSTCSS.test(path))) return;
  hasNotedPostcss = true;
  const name = readdirSync(project).find((other) => POSTCSS_CONFIG.test(other));
  if (!name) return;
  console.error(
    `note: ${printable(relative('', join(project, name)))} is not run. To run it, give --config the PostCSS recipe from Galvatron's docs/compilers.md.`,
  );
}
