import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { runGulp } from '../../pipelines/testing/gulp.js';
import { asGulpfile, bundlesMixedModules, testExamples } from '../testing/examples.js';

testExamples('packages/galvatron-link/README.md', {
  'galvatron-link': bundlesMixedModules,
  async 'Two tasks that write into one folder'(code) {
    const main = `import './a.css'; out(1)`;
    const root = asGulpfile(code, { 'src/shop.js': main, 'src/admin.js': main, 'src/a.css': 'a{}' });
    await runGulp(root);
    const manifests = ['admin.manifest.json', 'shop.manifest.json'];
    const listed = manifests.flatMap((name) =>
      Object.values(JSON.parse(readFileSync(join(root, 'dist', name), 'utf8'))),
    );
    expect(listed).toHaveLength(4);
    expect(readdirSync(join(root, 'dist')).sort()).toEqual([...listed, ...manifests].sort());
  },
});
