import galv from 'galvatron';
import gulp from 'gulp';

export default function build() {
  return gulp
    .src('src/main.js')
    .pipe(galv.trace())
    .on('data', (file) => console.log(`traced ${file.trace.format.padEnd(3)} ${file.trace.id}`))
    .pipe(galv.globalize())
    .pipe(galv.concat('all.js'))
    .pipe(gulp.dest('dist'));
}
