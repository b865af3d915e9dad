import { BarController, BarElement, CategoryScale, Chart, LinearScale, Tooltip } from 'chart.js';
import './chart.css';
import type { Odds } from './odds';

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Tooltip);

export function draw(canvas: HTMLCanvasElement, { chances }: Odds): void {
  Chart.getChart(canvas)?.destroy();
  new Chart(canvas, {
    type: 'bar',
    data: {
      labels: chances.map(({ total }) => total),
      datasets: [{ data: chances.map(({ percent }) => percent), backgroundColor: '#0d6efd' }],
    },
    options: {
      animation: false,
      aspectRatio: 3,
      scales: { x: { grid: { display: false } }, y: { ticks: { callback: (value) => `${value}%` } } },
    },
  });
}
