import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Progress } from './progress.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function build(isTTY, milliseconds) {
  const written = [];
  const progress = new Progress(() => ({ isTTY, write: (text) => written.push(text) }));
  for (let elapsed = 0; elapsed < milliseconds; elapsed += 10) {
    progress.step('Tracing');
    vi.advanceTimersByTime(10);
  }
  progress.clear();
  return written;
}

test('a long build keeps one line current on a terminal, and wipes it', () => {
  expect(build(true, 450)).toEqual(['\r\x1b[KTracing: 31 files', '\r\x1b[KTracing: 41 files', '\r\x1b[K']);
});

test('a short build, or one in a pipe, shows nothing', () => {
  expect([build(true, 200), build(false, 5000)]).toEqual([[], []]);
});
