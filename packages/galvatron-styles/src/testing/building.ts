import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import Vinyl from 'vinyl';
import { collect } from '#testing/streams';
import styles from '../index.js';

/** A file as `gulp.src` gives it. */
export function read(root, name, properties = {}) {
  const path = join(root, name);
  const contents = properties.contents ?? readFileSync(path);
  return new Vinyl({ cwd: root, base: root, path, ...properties, contents });
}

/** A file as trace gives it. */
export function traced(root, name, record = {}, properties = {}) {
  const trace = {
    id: name,
    format: 'asset',
    entry: false,
    path: join(root, name),
    relative: name,
    ...record,
  };
  return read(root, name, { trace, imports: [], ...properties });
}

/** A traced script that imports assets. Each is a name, or a name and more fields of the entry. */
export function script(root, ...assets) {
  const imports = assets
    .map((asset) => [asset].flat())
    .map(([name, fields]) =>
      Object.freeze({
        value: `./${name}`,
        path: join(root, name),
        kind: 'import',
        inline: name,
        asset: true,
        ...fields,
      }),
    );
  return traced(
    root,
    'main.js',
    { format: 'esm', entry: true },
    { contents: Buffer.from(''), imports: Object.freeze(imports) },
  );
}

/** Sends files through any `plugins` and then styles. A string names a file in `root`. */
export async function run(root, source, { name, plugins = [], ...options } = {}) {
  const warnings = [];
  const stream = styles(name, { onWarning: (warning) => warnings.push(warning), ...options });
  const input = Array.isArray(source)
    ? source.map((each) => (typeof each === 'string' ? read(root, each) : each))
    : source;
  const list = await collect(input, ...plugins, stream);
  const names = list.map((file) => file.relative.replaceAll(sep, '/'));
  const by = (value) => Object.fromEntries(list.map((file, index) => [names[index], value(file)]));
  return {
    names,
    files: by((file) => file),
    bytes: by((file) => file.contents),
    text: by((file) => String(file.contents)),
    warnings,
    codes: warnings.map(({ code }) => code),
    inputs: stream.inputs,
  };
}
