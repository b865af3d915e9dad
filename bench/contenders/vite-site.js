import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { build } from 'vite';

const [outDir, framework, ...pages] = process.argv.slice(2);

await build({
  configFile: false,
  logLevel: 'silent',
  root: 'src',
  plugins: framework === 'react' ? [react()] : [],
  build: { outDir: resolve(outDir), rolldownOptions: { input: pages.map((page) => resolve(page)) } },
});
