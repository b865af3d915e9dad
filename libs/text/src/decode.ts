import { isAscii, isUtf8 } from 'node:buffer';
import { GalvatronError } from '#contracts';

/** The size of the largest script or JSON file that is read. */
export const MAX_TEXT_BYTES = 128 * 1024 * 1024;

export interface Text {
  text: string;
  /** `utf8` means that the bytes are exactly the text in UTF-8, with no byte-order mark. */
  encoding: 'utf8' | 'utf8-bom' | 'utf16' | 'windows-1252';
}

/** What Windows-1252 has at 0x80 to 0x9F. Node 20's TextDecoder takes it for Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Reads text as editors save it: UTF-8, UTF-16, or failing those Windows-1252. */
export function decodeText(bytes: Buffer): Text {
  const first = bytes[0];
  const second = bytes[1];
  if (first === 0xff && second === 0xfe) return utf16(bytes.subarray(2), 'LE');
  if (first === 0xfe && second === 0xff) return utf16(bytes.subarray(2), 'BE');
  // No script or JSON starts with a zero byte, so one there is half of a UTF-16 unit.
  if (first !== undefined && second === 0) return utf16(bytes, 'LE');
  if (first === 0 && second !== undefined) return utf16(bytes, 'BE');
  if (isAscii(bytes)) return { text: bytes.toString('latin1'), encoding: 'utf8' };

  const hasMark = first === 0xef && second === 0xbb && bytes[2] === 0xbf;
  if (isUtf8(bytes))
    return { text: bytes.toString('utf8', hasMark ? 3 : 0), encoding: hasMark ? 'utf8-bom' : 'utf8' };
  const text = bytes
    .toString('latin1', hasMark ? 3 : 0)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
  return { text, encoding: 'windows-1252' };
}

/** Whether the bytes are still this text in UTF-8. With one byte for each character it is ASCII, which decodes faster. */
export function holdsText(bytes: Buffer, text: string): boolean {
  return bytes.toString(bytes.length === text.length ? 'latin1' : 'utf8') === text;
}

function utf16(bytes: Buffer, order: 'LE' | 'BE'): Text {
  const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  return { text: (order === 'BE' ? units.swap16() : units).toString('utf16le'), encoding: 'utf16' };
}

export function checkTextSize(size: number, file: string, plugin: string): void {
  if (size > MAX_TEXT_BYTES) throw tooLarge(megabytes(size), file, plugin);
}

/** With no `size`, it is for a stream that was not read to its end. */
export function tooLarge(size: string | undefined, file: string, plugin: string): GalvatronError {
  const limit = megabytes(MAX_TEXT_BYTES);
  return new GalvatronError(
    `The file has ${size ?? `more than ${limit}`}, and the limit for a module is ${limit}. Load data of this size at run time.`,
    { plugin, code: 'FILE_TOO_LARGE', file },
  );
}

function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / 1024 / 1024)} MiB`;
}

export function legacyEncodingWarning(file: string, plugin: string): GalvatronError {
  return new GalvatronError(
    'The file is not valid UTF-8, so it was read as Windows-1252. Save it as UTF-8.',
    {
      plugin,
      code: 'LEGACY_ENCODING',
      file,
    },
  );
}
