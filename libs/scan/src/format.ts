import type { Scan } from './scan.js';

/** How a script with no import or export statement uses its host. A sign that is left out is absent. */
export interface HostSigns {
  /** It calls `define` whatever the host is, before it so much as names `module` or `exports`. */
  opensWithDefine?: boolean;
  /** It tests both for `define` and for `module` or `exports`, if only in a library that it holds. */
  holdsUmd?: boolean;
  testsDefine?: boolean;
  testsCommonJs?: boolean;
  usesExports?: boolean;
  /** It calls `define`, or `require` with a list. */
  callsAmd?: boolean;
  callsRequire?: boolean;
}

/** The one rule for a script's format. The lexer gives up unless the signs that it cannot see make no difference. */
export function formatFrom(signs: HostSigns): Scan['format'] {
  const { opensWithDefine, holdsUmd, testsDefine, testsCommonJs, usesExports, callsAmd, callsRequire } =
    signs;
  if (opensWithDefine) return 'amd';
  if (holdsUmd || (testsDefine && (testsCommonJs || usesExports))) return 'umd';
  if (testsCommonJs && !callsAmd) return 'umd';
  if (usesExports) return 'cjs';
  if (callsAmd) return 'amd';
  if (callsRequire) return 'cjs';
  return testsDefine ? 'umd' : 'script';
}

/** The contents decide. Only a script with no sign of any format goes by its name and its package's type. */
export function formatOf(scan: Scan, path: string, isNodeModule: boolean): Scan['format'] {
  if (scan.format !== 'script') return scan.format;
  if (isNodeModule || scan.metas.length > 0) return 'esm';
  return /\.c[jt]s$/i.test(path) ? 'cjs' : 'script';
}
