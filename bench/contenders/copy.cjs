const [library, from, to] = process.argv.slice(2);
const { src, dest } = require(library);

src(`${from}/**/*.bin`, { encoding: false }).pipe(dest(to, { encoding: false }));
