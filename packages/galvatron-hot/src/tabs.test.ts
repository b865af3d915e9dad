import { afterEach, expect, test, vi } from 'vitest';
import { Tabs } from './tabs.js';
import { OutputLock } from './turns.js';

afterEach(() => void vi.useRealTimers());

const newTab = () => ({ send() {}, path: '/', versions: new Map() });

test('a build may write as soon as a reloaded page is back, even if the page asked twice to reload', async () => {
  vi.useFakeTimers();
  const lock = new OutputLock();
  const tabs = new Tabs(lock);
  const tab = newTab();
  tabs.add(tab);
  for (let asked = 0; asked < 2; asked++) {
    tab.reloadFor = [];
    tabs.reloadThoseWaiting();
  }
  const write = vi.fn();
  void lock.takeWritingTurn(Promise.resolve()).then(write);
  await vi.advanceTimersByTimeAsync(1);
  expect(write).not.toHaveBeenCalled();

  tabs.add(newTab());
  await vi.advanceTimersByTimeAsync(1);
  expect(write).toHaveBeenCalled();
});
