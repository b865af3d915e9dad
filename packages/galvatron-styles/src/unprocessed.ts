// Warnings for sheets that a plugin before styles should have seen, or should have passed on.
import { contentsOf, installedPackageOf, type Disk } from '#libs/resolve';
import { errorIn, stylesError, type Position, type Warn } from './errors.js';
import { CSS_FILE, needsCompiler, notCompiled, sourceOf, type StreamFile } from './file-kinds.js';
import type { Sheet } from './sheet.js';
import { decodeSheet } from './syntax/decode.js';

const SASS_PARTIAL = /[/\\]_[^/\\]*\.s[ac]ss$/i;
/** gulp.src itself takes out a source map's comment, and may change the spaces around it. */
const COMMENTS_AND_SPACES = /\/\*[^]*?(?:\*\/|$)|\s+/g;

export function warnOfUncompiled(assets: StreamFile[], warn: Warn): void {
  for (const { path } of assets.filter((file) => needsCompiler(file.path))) {
    const { code, reason } = notCompiled(path);
    warn(stylesError(code, reason, { file: path }));
  }
}

export function warnOfDroppedPartials(importers: StreamFile[], assets: StreamFile[], warn: Warn): void {
  let arrived: Set<string> | undefined;
  for (const importer of importers) {
    for (const { asset, path, value } of importer.imports ?? []) {
      if (!asset || path === null || !SASS_PARTIAL.test(path)) continue;
      arrived ??= new Set(assets.map(sourceOf));
      if (arrived.has(path)) continue;
      const reason =
        `It imports '${value}', but that file never reached styles, so the page lacks its rules. gulp-sass drops ` +
        'each file whose name begins with _. Take the _ off the name, or load the file with @use from another sheet.';
      warn(stylesError('SHEET_DROPPED', reason, { file: sourceOf(importer) }));
    }
  }
}

/** A plugin that has changed the importer was most likely meant for the user's other sheets too. */
export function warnIfPluginsMissed(
  importer: Sheet,
  imported: string,
  at: Position | undefined,
  disk: Disk,
  warn: Warn,
): void {
  const { file, source, text, owner } = importer;
  if (!file || !CSS_FILE.test(source) || disk.kind(source) !== 'file') return;
  if (installedPackageOf(disk.realPath(imported), disk.realPath(owner.cwd)) !== undefined) return;
  const written = decodeSheet(contentsOf(source));
  if (written === text || written.replace(COMMENTS_AND_SPACES, '') === text.replace(COMMENTS_AND_SPACES, ''))
    return;
  const reason =
    `A plugin before styles has changed this sheet, but never saw ${imported}, which is not in the stream. ` +
    'Give the plugin to styles too, as in { transformImported: () => postcss(plugins) }, or move it after styles.';
  warn(errorIn(importer, { code: 'NOT_TRANSFORMED', reason, at }));
}
