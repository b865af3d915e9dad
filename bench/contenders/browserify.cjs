const { createWriteStream } = require('node:fs');
const browserify = require('browserify');

const [entry, output] = process.argv.slice(2);

browserify(entry, { insertGlobalVars: { process: () => '{ env: { NODE_ENV: "production" } }' } })
  .bundle()
  .pipe(createWriteStream(output));
