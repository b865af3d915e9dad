import { isDeepStrictEqual } from 'node:util';
import type { VinylFile } from '@galvatron/core';
import { capture, type Entry, type Output } from '../entries/entry.js';
import type { KeyedInput } from '../keys/keys.js';
import type { FedFile } from './attribution.js';

interface HitToVerify {
  lookup: KeyedInput;
  stored: Entry;
  /** Undefined for an output that no entry could hold. */
  made: (Output | undefined)[];
}

export interface WrongEntry {
  lookup: KeyedInput;
  /** Absent when the plugin failed on the file, and so has reported it already. */
  difference?: string;
}

/** Compares the entries of hits with what the plugin makes of the same files now. */
export class Verification {
  readonly #checks = new Map<FedFile, HitToVerify>();

  begin(input: FedFile, lookup: KeyedInput, stored: Entry): void {
    this.#checks.set(input, { lookup, stored, made: [] });
  }

  add(input: FedFile, file: VinylFile): void {
    const check = this.#checks.get(input);
    check?.made.push(capture(file, check.lookup));
  }

  /** `summarised` means that the plugin added a file for the whole set, which hits alone would not give. */
  wrongEntries({ summarised }: { summarised: boolean }): WrongEntry[] {
    return [...this.#checks].flatMap(([{ failed }, check]) => {
      const { lookup } = check;
      if (failed) return [{ lookup }];
      const difference = summarised ? 'the plugin adds a file for the whole set' : differenceIn(check);
      return difference ? [{ lookup, difference }] : [];
    });
  }
}

function differenceIn({ stored, made }: HitToVerify): string | undefined {
  if (stored.length !== made.length)
    return `the number of outputs was ${stored.length}, and is ${made.length}`;
  return stored.map((output, index) => differenceBetween(output, made[index])).find(Boolean);
}

function differenceBetween(stored: Output, made: Output | undefined): string | undefined {
  if (!made) return 'the output can no longer be stored';
  if (!isDeepStrictEqual(JSON.parse(stored.paths), JSON.parse(made.paths))) return 'the path differs';
  if (!isDeepStrictEqual(stored.contents, made.contents)) return 'the contents differ';
  if (stored.stat !== made.stat) return 'the mode differs';

  const before = propertiesOf(stored);
  const now = propertiesOf(made);
  const changed = [...before.keys(), ...now.keys()].find(
    (name) => !isDeepStrictEqual(before.get(name), now.get(name)),
  );
  return changed === undefined ? undefined : `the property \`${changed}\` differs`;
}

const KEPT = Symbol('kept');

function propertiesOf({ set, kept }: Output): Map<string, unknown> {
  const properties = new Map<string, unknown>(kept.map((name) => [name, KEPT]));
  for (const [name, json] of set) properties.set(name, JSON.parse(json));
  return properties;
}
