const [entry, outfile, flag] = process.argv.slice(2);

require('esbuild').build({
  entryPoints: [entry],
  outfile,
  bundle: true,
  sourcemap: flag === '--sourcemap',
  define: { 'process.env.NODE_ENV': '"production"' },
});
