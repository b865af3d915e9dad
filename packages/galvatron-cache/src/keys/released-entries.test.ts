import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cached, readIn, shout } from '../testing/files.js';
import { RELEASED_PROJECTS, releasedProject } from '../testing/released-projects.js';

const stored = JSON.parse(readFileSync(new URL('../testing/released-entries.json', import.meta.url), 'utf8'));

test.for(RELEASED_PROJECTS)("the first release's entry for $title is a hit: $isRight", async (sample) => {
  const root = releasedProject(sample);
  const subject = cached({ ...sample.options, store: new Map(Object.entries(stored)) }, shout, root);
  subject.name = sample.title;
  const [file] = await subject.build(readIn(root, sample.entry));
  expect([String(file.contents) === 'released', subject.warnings]).toEqual([sample.isRight, []]);
});
