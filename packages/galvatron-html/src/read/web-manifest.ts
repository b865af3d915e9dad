import { messageOf, type Warn } from '#libs/errors';
import { htmlError } from '../errors.js';
import type { Document } from './document.js';
import type { Reference } from './references.js';
import { localUrl, stringsInJson } from './urls.js';

/** The icons and screenshots of a web app manifest. */
export function referencesInManifest({ text, path, meaningOf }: Document, warn: Warn): Reference[] {
  try {
    JSON.parse(text);
  } catch (cause) {
    const reason = `This web app manifest is not JSON, so its icons are not copied: ${messageOf(cause)}`;
    warn(htmlError('INVALID_JSON', reason, { file: path, cause }));
    return [];
  }
  return stringsInJson(text).flatMap((found) => {
    const url = found.key === 'src' && localUrl(found, { value: text, valueStart: 0 }, meaningOf);
    return url ? [{ ...url, kind: 'asset' as const }] : [];
  });
}
