import { isDeclarationFile } from '#libs/text';
import { mayHaveDecorator } from './text-checks.js';
import type { Project } from './project.js';

const FROM = /\b(?:import|export)\b(?!\s+type\b)([^;'"()=]*?)\bfrom\s*['"]([^'"\n]+)/g;
const AMBIENT_ENUM = /\bdeclare\s+const\s+enum\b/;
/** Without its group, the list holds more than names, or comes from another file. */
const EXPORT_LIST = /\bexport\s*\{(?:([\w$\s,]*)\}(?!\s*(?:from\b|\/)))?/g;
const DEFAULT_EXPORT = /\bexport\s+default\s+([\w$]+)/;
const OWN_DECLARATION =
  /^(?:async )?(?:const|let|var|function|class|enum|interface|type) ([\w$]+)\s*[^\s,}]/gm;
const WORD = /[\w$]+/g;

/** Whether a file may pass on a type of another file, or use an enum that is only declared. Most need no parsing. */
export function mayNeedErasing(source: string, { files, tsconfig }: Project): boolean {
  if (AMBIENT_ENUM.test(source) || (tsconfig.emitDecoratorMetadata && mayHaveDecorator(source))) return true;
  const imports = [...source.matchAll(FROM)];
  const isImported = (name: string): boolean =>
    imports.some(([, names = '']) => names.includes(name) && names.match(WORD)?.includes(name));

  const byDefault = DEFAULT_EXPORT.exec(source)?.[1];
  if (byDefault && isImported(byDefault)) return true;
  let own: Set<string | undefined> | undefined;
  for (const [, list] of source.matchAll(EXPORT_LIST)) {
    if (list === undefined) return true;
    own ??= new Set(Array.from(source.matchAll(OWN_DECLARATION), ([, name]) => name));
    for (const item of list.split(',')) {
      const name = item.match(WORD)?.[0];
      if (name && name !== 'type' && (!own.has(name) || isImported(name))) return true;
    }
  }
  return imports.some(([, , specifier = '']) => isDeclarationFile(files.resolve(specifier) ?? ''));
}
