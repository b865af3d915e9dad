import { describe, expect, test } from 'vitest';
import { ownPackages } from '../../pipelines/testing/own-packages.js';
import { projectWith } from '../../testing/installed.js';
import { runNode } from '../../testing/processes.js';
import { readPage, scriptsIn } from './markdown.js';

/** Stands for a block that is knowingly not run by itself. */
export const fragment = (reason) => ({ reason });

/**
 * Tests a page's script blocks. `checks` has an entry for each heading that has any: a check or a `fragment`, or an
 * array of them with one for each block. A check gets the block's code, and the test's context with `scripts`, which
 * holds all the page's blocks by heading.
 */
export function testExamples(page, checks) {
  const scripts = scriptsIn(readPage(page));
  const counts = (byHeading) => Object.entries(byHeading).map(([name, list]) => [name, [list].flat().length]);

  describe(page, () => {
    test('every script block is run, or listed as a fragment', () => {
      expect(Object.fromEntries(counts(checks))).toEqual(Object.fromEntries(counts(scripts)));
    });

    for (const [heading, blocks] of Object.entries(scripts)) {
      for (const [index, code] of blocks.entries()) {
        const check = [checks[heading]].flat()[index];
        if (typeof check !== 'function') continue;
        test(`example ${index + 1} of "${heading}" does what the page says`, (context) =>
          check(code, Object.assign(context, { scripts })));
      }
    }
  });
}

const extensionFor = (code) => (/^(?:import|export) /m.test(code) ? 'mjs' : 'cjs');

/** A project with gulp, our packages and those that the code names. Dependencies of `files` go in `packages`. */
function projectFor(name, code, files, packages) {
  const own = ownPackages();
  const named = [...code.matchAll(/(?:from |require\()'(?!\.|node:)((?:@[^/']+\/)?[^/']+)/g)].map(
    ([, id]) => id,
  );
  const presets = code.match(/@babel\/preset-\w+/g) ?? [];
  const others = ['gulp', ...named, ...presets, ...packages].filter((id) => !own[`node_modules/${id}`]);
  return projectWith(others, { ...own, 'package.json': '{}', [name]: code, ...files });
}

/** Gives the root of a project whose gulpfile is the example. */
export const asGulpfile = (code, files = {}, packages = []) =>
  projectFor(`gulpfile.${extensionFor(code)}`, code, files, packages);

/** Gives the root of a project that holds the example, and the example's name in it. */
export function asScript(code, files = {}, packages = []) {
  const name = `example.${extensionFor(code)}`;
  return [projectFor(name, code, files, packages), name];
}

/** What the comments after an example's `console.log` calls say that it prints. */
export function promisedOutput(code) {
  const lines = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => line);
  expect(lines).not.toEqual([]);
  return lines;
}

/** A check: Node runs the example, and it prints what its comments say. */
export async function printsItsComments(code) {
  const output = await runNode(...asScript(code));
  // The pages spell paths with forward slashes. Node prints those of Windows with one backslash or two.
  expect(output.trimEnd().replace(/\\+/g, '/').split('\n')).toEqual(promisedOutput(code));
}
