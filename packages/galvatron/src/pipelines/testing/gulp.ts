import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { realm } from '#testing/bundle';
import { installedAt, projectWith } from '../../testing/installed.js';
import { runNode, startNode } from '../../testing/processes.js';

const GULP = join(installedAt('gulp'), 'bin/gulp.js');

export const startGulp = (root, ...args) => startNode(root, GULP, '--no-color', ...args);
export const runGulp = (root, ...args) => runNode(root, GULP, '--no-color', ...args);

/** A project whose gulpfile has `gulp`, `galv` and `concat` in scope. */
export const gulpProject = (packages, gulpfile, files) =>
  projectWith(['gulp', 'gulp-concat', ...packages], {
    'package.json': '{}',
    'gulpfile.js': `
      const gulp = require('gulp');
      const galv = require('galvatron');
      const concat = require('gulp-concat');
      ${gulpfile}`,
    ...files,
  });

export const read = (root, name) => readFileSync(join(root, name), 'utf8');

export const filesIn = (root, folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => statSync(join(root, folder, name)).isFile())
    .map((name) => name.replaceAll(sep, '/'))
    .sort();

/** Runs scripts in a realm with none of Node's globals, and gives what they passed to `out`. */
export function runScripts(...scripts) {
  const { log, run } = realm({ URL, location: new URL('http://localhost/') });
  for (const script of scripts) run(script);
  return log;
}
