const { resolve } = require('node:path');
const MiniCssExtractPlugin = require('mini-css-extract-plugin');
const webpack = require('webpack');

// A development build, as webpack's guides would set it up. Its cache in memory is on.
const options = {
  entry: [...process.argv.slice(3), './src/main.tsx'],
  mode: 'development',
  devtool: 'source-map',
  output: { path: resolve(process.argv[2]), publicPath: '' },
  resolve: { extensions: ['.tsx', '.ts', '.js'] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: require.resolve('esbuild-loader'), options: { target: 'es2022' } },
      {
        test: /\.css$/,
        use: [
          { loader: MiniCssExtractPlugin.loader, options: { defaultExport: true } },
          require.resolve('css-loader'),
        ],
      },
      { test: /\.svg$/, type: 'asset/resource' },
    ],
  },
  plugins: [new MiniCssExtractPlugin()],
};

// It waits for further changes as long as galvatron's `watch` does, which is half of its own default.
webpack(options).watch({ aggregateTimeout: 10 }, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
  console.log('Built');
});
