import { isUtf8 } from 'node:buffer';
import { decodeText } from '@galvatron/core/scan';

/** A browser obeys `@charset` only in this exact form, at the very first byte. So a byte-order mark wins over it. */
const CHARSET = /^@charset "([^"]*)";/;
/** `decodeText` tells these from the bytes. */
const DETECTED_ENCODING = /^(?:utf-|windows-1252)/;

export function decodeSheet(bytes: Buffer): string {
  const label = CHARSET.exec(bytes.toString('latin1', 0, 100))?.[1];
  const decoder = label === undefined ? undefined : decoderFor(label);
  // gulp plugins write UTF-8 whatever the rule says, and text in an older encoding is hardly ever valid UTF-8.
  const isDeclared = decoder && !DETECTED_ENCODING.test(decoder.encoding) && !isUtf8(bytes);
  return isDeclared ? decoder.decode(bytes) : decodeText(bytes).text;
}

function decoderFor(label: string): InstanceType<typeof TextDecoder> | undefined {
  try {
    return new TextDecoder(label);
  } catch {
    // Browsers also ignore an encoding that they do not know.
    return undefined;
  }
}
