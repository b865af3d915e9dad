const [entry, outfile, flag] = process.argv.slice(2);

// Each line on standard input asks for a rebuild, so esbuild spends no time on noticing the edit.
require('esbuild')
  .context({ entryPoints: [entry], outfile, bundle: true, sourcemap: flag === '--sourcemap' })
  .then((context) => {
    const rebuild = () => context.rebuild().then(() => console.log('Built'));
    process.stdin.on('data', rebuild);
    return rebuild();
  });
