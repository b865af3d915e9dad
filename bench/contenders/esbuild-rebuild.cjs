const [entry, outfile] = process.argv.slice(2);

// Each line on standard input asks for a rebuild, so esbuild spends no time on noticing the edit.
require('esbuild')
  .context({ entryPoints: [entry], outfile, bundle: true })
  .then((context) => {
    const rebuild = () => context.rebuild().then(() => console.log('Built'));
    process.stdin.on('data', rebuild);
    return rebuild();
  });
