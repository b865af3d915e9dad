// Builds the example with gulp, then runs the bundle.
const { execFileSync } = require('node:child_process');

const node = (script) => execFileSync(process.execPath, [script], { cwd: __dirname, stdio: 'inherit' });

node('node_modules/gulp/bin/gulp.js');
node('dist/all.js');
