import { lstatSync, statSync } from 'node:fs';
import File from 'vinyl';
import type { FollowsLink } from '../glob/index.js';
import type { GlobMatch } from '../glob/options.js';
import type { SrcResolver } from './options.js';

interface StatReader {
  follows: FollowsLink;
  /** The file for a match, with its target's stat if it is a link that is followed. */
  statFile(match: GlobMatch): File;
}

/** The walk and the read both ask about a link, but `resolveSymlinks` must be called once for it. */
export function createStatReader(options: SrcResolver): StatReader {
  const answers = new Map<string, boolean>();

  function follows(link: GlobMatch, file?: File): boolean {
    const known = options.resolveConstant('resolveSymlinks') ?? answers.get(link.path);
    if (known !== undefined) return known;
    const answer = options.resolve('resolveSymlinks', file ?? withOwnStat(link));
    answers.set(link.path, answer);
    return answer;
  }

  function statFile(match: GlobMatch): File {
    const file = withOwnStat(match);
    if (file.isSymbolic() && follows(match, file)) file.stat = statSync(file.path);
    return file;
  }

  return { follows, statFile };
}

function withOwnStat(match: GlobMatch): File {
  const file: File = new File(match);
  file.stat = lstatSync(file.path);
  return file;
}
