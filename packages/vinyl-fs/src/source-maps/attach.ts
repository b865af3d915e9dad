import { join, relative } from 'node:path';
import { pipeline, Transform } from 'node:stream';
import { commentUrl, type SourceMap } from '@galvatron/core';
import File from 'vinyl';
import { toPosix } from '#libs/paths';
import type { SourceMapOptions } from '../dest/options.js';
import { blankStat } from '../output/relocate.js';
import { sourceUrl } from './urls.js';

/** Appends the comment that holds or names `file.sourceMap`. Returns the map's own file, if it is to have one. */
export function attachSourceMap(file: File, options: SourceMapOptions): File | undefined {
  const { path: folder, addComment = true, includeContent = true } = options;
  const map = withSourceUrls(file);
  if (!includeContent) delete map.sourcesContent;
  const json = toJson(map);

  if (folder === undefined) {
    if (addComment)
      appendComment(file, `data:application/json;charset=utf-8;base64,${json.toString('base64')}`);
    return undefined;
  }
  const path = join(file.base, folder, `${file.relative}.map`);
  if (addComment) appendComment(file, commentUrl(toPosix(relative(file.dirname, path))));
  return new File({ cwd: file.cwd, base: file.base, path, contents: json, stat: blankStat() });
}

/** One string for a large map would take several times its size, so the sources' texts go to bytes one by one. */
function toJson(map: SourceMap): Buffer {
  const { sourcesContent } = map;
  if (!Array.isArray(sourcesContent) || sourcesContent.length < 2) return Buffer.from(JSON.stringify(map));
  const outline = JSON.stringify({ ...map, sourcesContent: [] });
  const cut = outline.indexOf('"sourcesContent":[]') + '"sourcesContent":['.length;
  const texts = sourcesContent.map((text, index) =>
    Buffer.from((index > 0 ? ',' : '') + JSON.stringify(text ?? null)),
  );
  return Buffer.concat([Buffer.from(outline.slice(0, cut)), ...texts, Buffer.from(outline.slice(cut))]);
}

/** A copy of the file's map. Plugins name its sources by path, but whoever reads the map takes them for URLs. */
function withSourceUrls(file: File): SourceMap {
  const map: SourceMap = file.sourceMap;
  if (!Array.isArray(map.sources)) return { ...map };
  const ownPaths = file.history.map(toPosix);
  const sources = map.sources.map((source) =>
    typeof source === 'string' ? sourceUrl(source, ownPaths) : source,
  );
  return { ...map, sources };
}

function appendComment(file: File, url: string): void {
  const comment = file.extname === '.css' ? `/*# sourceMappingURL=${url} */` : `//# sourceMappingURL=${url}`;
  const { contents } = file;
  if (Buffer.isBuffer(contents)) {
    file.contents = Buffer.concat([contents, Buffer.from(comment + lineEnding(contents))]);
    return;
  }

  let tail = Buffer.alloc(0);
  const appender = new Transform({
    transform(chunk: Buffer, _encoding, done) {
      tail = Buffer.concat([tail, chunk.subarray(-2)]).subarray(-2);
      done(null, chunk);
    },
    flush: (done) => done(null, comment + lineEnding(tail)),
  });
  // A failure destroys `appender` with the same error, and whoever reads it reports that.
  file.contents = pipeline(contents as NodeJS.ReadableStream, appender, () => {});
}

/** The comment's line ends as the file's last line does. */
function lineEnding(contents: Buffer): string {
  const ending = /\r\n$|[\r\n]$/.exec(contents.subarray(-2).toString('latin1'))?.[0];
  return ending ?? (process.platform === 'win32' ? '\r\n' : '\n');
}
