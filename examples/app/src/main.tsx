import { render } from 'preact';
import { App } from './app';

render(<App firstDice={2} />, document.getElementById('app')!);
