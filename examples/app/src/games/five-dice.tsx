import { render } from 'preact';
import { App } from '../app';
import './five-dice.css';

render(<App firstDice={5} />, document.getElementById('app')!);
