import { oddsOf } from './odds';

addEventListener('message', ({ data }: MessageEvent<number>) => postMessage(oddsOf(data)));
