import { GalvatronError } from '#contracts';
import { messageOf } from '#libs/errors';

/** Parses a JSON module or manifest. An empty file counts as `{}`. */
export function parseJson(source: string, file: string, plugin: string): unknown {
  if (source.trim() === '') return {};
  try {
    return JSON.parse(source);
  } catch (cause) {
    const offset = faultIn(source);
    const found = offset < source.length ? JSON.stringify(source[offset]) : 'end of the file';
    throw new GalvatronError(`Invalid JSON: unexpected ${found}.`, {
      plugin,
      code: 'INVALID_JSON',
      file,
      source,
      offset,
      cause,
    });
  }
}

/** V8 gives a position for only some faults, so look for the shortest start of the text that cannot be completed. */
function faultIn(source: string): number {
  let sound = 0;
  let broken = source.length + 1;
  while (broken - sound > 1) {
    const middle = (sound + broken) >> 1;
    if (isOnlyCutShort(source.slice(0, middle))) sound = middle;
    else broken = middle;
  }
  return sound;
}

function isOnlyCutShort(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    const message = messageOf(error);
    return (
      message.startsWith('Unexpected end') || Number(/ at position (\d+)/.exec(message)?.[1]) >= text.length
    );
  }
}
