/** Node, readable-stream and streamx have no public way to ask where a stream is piped to. */
export interface StreamInternals extends NodeJS.EventEmitter {
  _readableState?: {
    pipes?: StreamInternals | StreamInternals[] | null;
    pipeTo?: StreamInternals | null;
    length?: number;
    buffered?: number;
    highWaterMark: number;
  } | null;
}

export function streamsAfter(stream: StreamInternals): StreamInternals[] {
  const found = new Set(destinationsOf(stream));
  for (const later of found) for (const next of destinationsOf(later)) found.add(next);
  return [...found];
}

export function destinationsOf({ _readableState: state }: StreamInternals): StreamInternals[] {
  return [state?.pipes ?? state?.pipeTo ?? []].flat();
}
