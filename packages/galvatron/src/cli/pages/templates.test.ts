import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openPage } from '#testing/browser';
import { writeFiles } from '#testing/project';
import { readPage, scriptsIn } from '../../manual/testing/markdown.js';
import { succeed } from '../../testing/command.js';
import { templateProject } from '../../testing/templates.js';

const RECIPES = scriptsIn(readPage('docs/compilers.md'));

describe.for([
  ['vanilla-ts', []],
  ['react-ts', ['react', 'react-dom']],
  ['preact-ts', ['preact']],
  ['lit-ts', ['lit']],
  ['vue-ts', ['vue', '@vue/tsconfig'], RECIPES.Vue[0]],
  ['svelte-ts', ['svelte', '@tsconfig/svelte'], RECIPES.Svelte[0]],
])("create-vite's %s", ([name, packages, recipe]) => {
  test.for(['', ' --production --hash'])(
    'works with galvatron index.html -o dist%s',
    async (flags, context) => {
      const root = templateProject(name, packages);
      if (recipe) writeFiles(root, { 'galvatron.config.cjs': recipe });
      const output = await succeed(
        root,
        `index.html -o dist${flags}${recipe ? ' --config galvatron.config.cjs' : ''}`,
      );
      expect(output).not.toMatch(/warning|note:/i);

      const { page, errors, requests } = await openPage(context, join(root, 'dist'));
      const button = page.getByRole('button', { name: /count/i });
      await button.click();
      await expect.poll(() => button.textContent()).toMatch(/1/);
      expect(await button.evaluate((element) => globalThis.getComputedStyle(element).borderRadius)).not.toBe(
        '0px',
      );
      await page.locator('img').evaluateAll((images) => Promise.all(images.map((image) => image.decode())));
      const icon = await page.$eval('link[rel=icon]', ({ href }) => href);
      for (const url of new Set([...requests, icon].filter((other) => other.startsWith('http'))))
        expect([url, (await fetch(url)).status]).toEqual([url, 200]);
      expect(errors).toEqual([]);
    },
  );
});
