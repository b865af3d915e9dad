import { useEffect, useRef, useState } from 'preact/hooks';
import die from './images/die.svg';
import type { Odds } from './odds';
import { Slider } from './slider';
import { Tile } from './tile';

const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

export function App({ firstDice }: { firstDice: number }) {
  const [dice, setDice] = useState(firstDice);
  const [odds, setOdds] = useState<Odds>();
  const [hasChart, setHasChart] = useState(false);

  useEffect(() => {
    worker.onmessage = ({ data }: MessageEvent<Odds>) => setOdds(data);
    worker.postMessage(dice);
  }, [dice]);

  return (
    <>
      <header class="banner text-center text-white py-5">
        <img src={die} alt="A die" width="64" height="64" />
        <h1 class="mt-2">Dice odds</h1>
        <p class="lead mb-0">How likely is each total?</p>
      </header>
      <div class="container vstack gap-3 py-4">
        <section class="card card-body">
          <h2 class="h6">Number of dice</h2>
          <Slider min={1} max={12} first={firstDice} onChange={setDice} />
        </section>
        {odds && (
          <section class="row g-3">
            <Tile icon="fa-dice" label="Ways to roll" value={odds.ways.toLocaleString('en')} />
            <Tile icon="fa-bullseye" label="Likeliest total" value={String(odds.best.total)} />
            <Tile icon="fa-percent" label="Its chance" value={`${odds.best.percent.toFixed(1)}%`} />
          </section>
        )}
        {odds && hasChart ? (
          <Chart odds={odds} />
        ) : (
          <button class="btn btn-primary align-self-center" onClick={() => setHasChart(true)}>
            <i class="fa-solid fa-chart-column" aria-hidden="true" /> Show the chart
          </button>
        )}
      </div>
    </>
  );
}

function Chart({ odds }: { odds: Odds }) {
  const canvas = useRef<HTMLCanvasElement>(null);

  useEffect(() => {
    // Chart.js is large, so the production build fetches it only now.
    void import('./chart').then(({ draw }) => draw(canvas.current!, odds));
  }, [odds]);

  return (
    <section class="card card-body">
      <canvas ref={canvas} role="img" aria-label="The chance of each total" />
    </section>
  );
}
