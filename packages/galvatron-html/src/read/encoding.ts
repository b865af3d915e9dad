import { decodeText } from '#libs/text';

/** The text of a file, and the way back to the very same bytes. */
export interface SavedText {
  text: string;
  /** `legacy` is any other encoding. Its text has one character for each byte. */
  encoding: 'utf8' | 'utf16' | 'legacy';
  encode(text: string): Buffer;
  /** What a piece of the text means to a browser. Only in a legacy encoding is that not the piece itself. */
  meaningOf(piece: string): string;
}

const DECLARED_CHARSET = /<meta\s[^>]*?charset\s*=\s*["']?\s*([\w:.-]+)/i;
/** Browsers look no further for a declaration. */
const PRESCAN_LENGTH = 1024;
const OUTSIDE_ASCII = /[^\0-\x7f]/;

export function readSavedText(bytes: Buffer): SavedText {
  const { text, encoding } = decodeText(bytes);
  if (encoding === 'windows-1252') return legacyText(bytes.toString('latin1'));
  const meaningOf = (piece: string): string => piece;
  if (encoding !== 'utf16') {
    const mark = encoding === 'utf8-bom' ? '\uFEFF' : '';
    return { text, encoding: 'utf8', encode: (edited) => Buffer.from(mark + edited), meaningOf };
  }
  const evenLength = bytes.length & ~1;
  const mark = bytes.subarray(0, evenLength - text.length * 2);
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const encode = (edited: string): Buffer => {
    const units = Buffer.from(edited, 'utf16le');
    return Buffer.concat([mark, isBigEndian ? units.swap16() : units, bytes.subarray(evenLength)]);
  };
  return { text, encoding, encode, meaningOf };
}

export function declaredCharset(text: string): string | undefined {
  return DECLARED_CHARSET.exec(text.slice(0, PRESCAN_LENGTH))?.[1]?.toLowerCase();
}

function legacyText(text: string): SavedText {
  const encode = (edited: string): Buffer => Buffer.from(edited, 'latin1');
  const decoder = decoderFor(declaredCharset(text));
  const meaningOf = (piece: string): string => {
    if (!OUTSIDE_ASCII.test(piece)) return piece;
    if (decoder) return decoder.decode(encode(piece));
    // The last byte is never valid UTF-8, so no piece is mistaken for that.
    return decodeText(encode(` ${piece}\xff`)).text.slice(1, -1);
  };
  return { text, encoding: 'legacy', encode, meaningOf };
}

/** Undefined for windows-1252, which Node 20 decodes wrongly, and for a name that cannot be right. */
function decoderFor(charset: string | undefined): InstanceType<typeof TextDecoder> | undefined {
  try {
    const decoder = new TextDecoder(charset);
    return decoder.encoding === 'windows-1252' || decoder.encoding.startsWith('utf') ? undefined : decoder;
  } catch {
    // Browsers ignore an unknown name too.
    return undefined;
  }
}
