import { codeFrame, positionAt } from './code-frame.js';

export interface ErrorDetails {
  /** The package that failed, as in `galvatron-trace`. */
  plugin: string;
  /** A constant that programs can match on, as in `MODULE_NOT_FOUND`. */
  code: string;
  /** The path of the file at fault. */
  file?: string;
  /** The file's text and an offset into it. Together they give the line, column and code frame. */
  source?: string;
  offset?: number;
  cause?: unknown;
}

/** A failure or a warning. The message reads `file:line:column: reason`, with the code frame below it. */
export class GalvatronError extends Error {
  override readonly name = 'GalvatronError';
  readonly plugin: string;
  readonly code: string;
  /** The message without its place and code frame. */
  readonly reason: string;
  readonly file: string | undefined;
  /** Lines and columns count from 1. */
  readonly line: number | undefined;
  readonly column: number | undefined;
  readonly frame: string | undefined;
  /** Tells gulp to print the message and no stack trace. */
  readonly showStack = false;

  /** One build may load several copies of this class. */
  static override [Symbol.hasInstance](value: unknown): value is GalvatronError {
    return value instanceof Error && value.name === 'GalvatronError';
  }

  constructor(reason: string, { plugin, code, file, source, offset, cause }: ErrorDetails) {
    const position = source !== undefined && offset !== undefined ? positionAt(source, offset) : undefined;
    const frame = position && codeFrame(source ?? '', position);
    const place = [file, position?.line, position?.column].filter((part) => part !== undefined).join(':');
    super(
      `${place ? `${place}: ` : ''}${reason}${frame ? `\n\n${frame}` : ''}`,
      cause === undefined ? undefined : { cause },
    );
    this.plugin = plugin;
    this.code = code;
    this.reason = reason;
    this.file = file;
    this.line = position?.line;
    this.column = position?.column;
    this.frame = frame;
  }
}
