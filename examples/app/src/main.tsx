import './styles/site.css';
import { render } from 'preact';
import { App } from './app';

const root = document.getElementById('app')!;
render(<App firstDice={Number(root.dataset.dice)} />, root);
