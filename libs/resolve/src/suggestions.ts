import { basename, dirname, join, parse, relative, sep } from 'node:path';
import type { Disk } from './disk.js';
import { splitSpecifier, type Failure } from './resolution.js';

/** Says why nothing is at `path`, after testing the likely mistakes. */
export function missingFile(specifier: string, path: string, extensions: string[], disk: Disk): Failure {
  const real = withRealCase(path, extensions, disk);
  if (real) return wrongCase(specifier, real);
  if (disk.kind(path) === 'folder')
    return { code: 'NO_INDEX', reason: noIndex(specifier, path, extensions, disk) };

  const stem = parse(path).name;
  const near = disk.names(dirname(path)).find((name) => parse(name).name === stem && name !== basename(path));
  const hint = near
    ? `Did you mean '${specifier.replace(/[^/]*$/, () => near)}'?`
    : `There is no ${path}, with or without ${extensions.join(' ')}.`;
  return { code: 'MODULE_NOT_FOUND', reason: `Cannot find '${specifier}'. ${hint}` };
}

/** `searched` are the folders where the package could have been. */
export function missingPackage(
  specifier: string,
  searched: string[],
  isBeside: boolean,
  disk: Disk,
): Failure {
  const real = searched.map((path) => withRealCase(path, [], disk)).find(Boolean);
  if (real) return wrongCase(specifier, real);
  const hint = isBeside
    ? `Did you mean './${specifier}'?`
    : 'Install it, point `map` at it, or list it in `external`.';
  return {
    code: 'MODULE_NOT_FOUND',
    reason: `Cannot find the package '${splitSpecifier(specifier)[0]}'. ${hint}`,
  };
}

function wrongCase(specifier: string, real: string): Failure {
  return {
    code: 'WRONG_CASE',
    reason: `Cannot find '${specifier}': the letter case differs. The real name is ${real}.`,
  };
}

function noIndex(specifier: string, folder: string, extensions: string[], disk: Disk): string {
  const example = disk
    .names(folder)
    .find((name) => extensions.some((end) => name.endsWith(end)) && name !== 'package.json');
  const instead = example
    ? `, or import a file in it, such as '${specifier.replace(/\/$/, '')}/${example}'`
    : '';
  return `'${specifier}' is a folder with no index file, and no manifest in it names a main file that exists. Add ${join(folder, 'index.js')}${instead}.`;
}

/** The path as the disk spells it, if that differs in case alone. */
function withRealCase(path: string, extensions: string[], disk: Disk): string | undefined {
  const { root } = parse(path);
  const segments = relative(root, path).split(sep);
  let real = root;
  let differs = false;
  for (const [index, segment] of segments.entries()) {
    const wanted =
      index === segments.length - 1 ? [segment, ...extensions.map((end) => segment + end)] : [segment];
    const names = disk.names(real);
    const exact = names.length === 0 ? segment : wanted.find((name) => names.includes(name));
    const name =
      exact ?? names.find((name) => wanted.some((other) => other.toLowerCase() === name.toLowerCase()));
    if (name === undefined) return undefined;
    differs ||= exact === undefined;
    real = join(real, name);
  }
  return differs && disk.kind(real) ? real : undefined;
}
