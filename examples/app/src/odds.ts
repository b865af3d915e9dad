export interface Chance {
  total: number;
  percent: number;
}

export interface Odds {
  ways: number;
  chances: Chance[];
  best: Chance;
}

const SIDES = 6;

export function oddsOf(dice: number): Odds {
  // The number of ways to roll each total, from the lowest total up.
  let counts = [1];
  for (let die = 0; die < dice; die++) {
    const next = new Array<number>(counts.length + SIDES - 1).fill(0);
    counts.forEach((count, index) => {
      for (let side = 0; side < SIDES; side++) next[index + side] += count;
    });
    counts = next;
  }
  const ways = SIDES ** dice;
  const chances = counts.map((count, index) => ({ total: dice + index, percent: (100 * count) / ways }));
  return { ways, chances, best: chances[counts.indexOf(Math.max(...counts))] };
}
