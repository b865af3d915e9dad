import { basename, dirname } from 'node:path';
import react from '@vitejs/plugin-react';
import { build } from 'vite';

const [input, file] = process.argv.slice(2);

await build({
  configFile: false,
  logLevel: 'silent',
  plugins: [react()],
  build: { outDir: dirname(file), rolldownOptions: { input, output: { entryFileNames: basename(file) } } },
});
