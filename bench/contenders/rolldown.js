import { build } from 'rolldown';

const [input, file] = process.argv.slice(2);

await build({
  input,
  transform: { define: { 'process.env.NODE_ENV': '"production"' } },
  output: { file, format: 'iife', minify: false },
  logLevel: 'silent',
});
