const { basename, dirname } = require('node:path');
const webpack = require('webpack');

const [entry, output] = process.argv.slice(2);

// Mode `none` leaves out the slow optimisations, as we do.
const options = {
  entry,
  mode: 'none',
  optimization: { nodeEnv: 'production' },
  output: { path: dirname(output), filename: basename(output) },
};

webpack(options, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
});
