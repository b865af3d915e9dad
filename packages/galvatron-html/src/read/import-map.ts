import { messageOf, type Warn } from '#libs/errors';
import { isObject } from '#libs/options';
import type { Document } from './document.js';
import { errorAt } from '../errors.js';
import { contentOf, type Tag } from './tag.js';
import { localUrl, stringsInJson, type LocalUrl } from './urls.js';

/** One line of an import map. With no `url`, it leads away from the project. */
export interface MappedImport {
  specifier: string;
  url: LocalUrl | undefined;
}

export function readImportMap(tag: Tag, masked: string, page: Document, warn: Warn): MappedImport[] {
  const content = contentOf(tag, masked);
  const complain = (reason: string): MappedImport[] => {
    warn(errorAt(page, tag.start, 'IMPORT_MAP_IGNORED', reason));
    return [];
  };
  let map: unknown;
  try {
    map = JSON.parse(content.value);
  } catch (error) {
    return complain(`This import map is not JSON, so the bundle cannot follow it: ${messageOf(error)}`);
  }
  if (!isObject(map)) return complain('This import map is not an object, so the bundle cannot follow it.');
  if (isObject(map.scopes) && Object.keys(map.scopes).length > 0)
    complain('The bundle follows the `imports` of this map, but not its `scopes`.');

  const imports = isObject(map.imports) ? map.imports : {};
  return stringsInJson(content.value)
    .filter(({ key, url }) => imports[key] === url)
    .map((found) => ({ specifier: found.key, url: localUrl(found, content, page.meaningOf) }));
}
