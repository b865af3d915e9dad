const { Readable, Transform } = require('node:stream');
const Vinyl = require('vinyl');

const [library, count] = process.argv.slice(2);
const gulpIf = require(library);

function* files() {
  const contents = Buffer.from('text');
  for (let n = 0; n < count; n++) {
    yield new Vinyl({
      path: `/site/src/${n % 100}/${n}.${n % 2 ? 'js' : 'css'}`,
      base: '/site/src',
      cwd: '/site',
      contents,
    });
  }
}

const mark = new Transform({
  objectMode: true,
  transform: (file, _encoding, done) => done(null, Object.assign(file, { isMarked: true })),
});

let [all, marked] = [0, 0];
Readable.from(files())
  .pipe(gulpIf('**/*.js', mark))
  .on('data', (file) => {
    all++;
    if (file.isMarked) marked++;
  })
  .on('end', () => console.log(all, marked));
