import { build } from 'rolldown';

const [input, file, ...flags] = process.argv.slice(2);

await build({
  input,
  // rolldown does not bundle stylesheets.
  moduleTypes: { '.css': 'empty' },
  transform: { define: { 'process.env.NODE_ENV': '"production"' } },
  experimental: flags.includes('--lazy-barrel') ? { lazyBarrel: true } : {},
  output: {
    file,
    format: 'iife',
    minify: flags.includes('--production'),
    sourcemap: flags.includes('--sourcemap'),
  },
  logLevel: 'silent',
});
