const [entry, outfile, ...flags] = process.argv.slice(2);

require('esbuild').build({
  entryPoints: [entry],
  outfile,
  bundle: true,
  sourcemap: flags.includes('--sourcemap'),
  minify: flags.includes('--production'),
  define: { 'process.env.NODE_ENV': '"production"' },
});
