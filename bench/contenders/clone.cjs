const [library, count] = process.argv.slice(2);
const Vinyl = require(library);

const contents = Buffer.alloc(256);
const stat = require('node:fs').statSync(__filename);

let sound = 0;
for (let n = 0; n < count; n++) {
  const file = new Vinyl({ cwd: '/site', base: '/site/src', path: `/site/src/${n}.js`, contents, stat });
  const copy = file.clone();
  if (copy.path === file.path && copy.contents !== contents && copy.stat.isFile()) sound++;
}
console.log(sound);
