import { version } from '../../package.json';
import { describeGraph, type Graph } from '../inspect/graph.js';
import { printTree } from '../inspect/tree.js';
import { printWhy } from '../inspect/why.js';
import { readArguments, type Command } from './flags/arguments.js';
import { BuildContext } from './build-context.js';
import { build } from './build.js';
import { isPage, readEntries } from './entries.js';
import { printProblem } from './terminal/problems.js';
import { HELP } from './flags/help.js';
import { traceEntries } from './tracing.js';

/** Sets the exit code and never rejects. Gives true if it has written a bundle and is done. */
export async function run(args: string[]): Promise<boolean> {
  try {
    const command = readArguments(args);
    await perform(command);
    return command.action === 'build' && !command.watch;
  } catch (error) {
    printProblem('error', error);
    process.exitCode = 1;
    return false;
  }
}

async function perform(command: Command): Promise<void> {
  const { action, operands, json } = command;
  if (action === 'help') return console.log(HELP);
  if (action === 'version') return console.log(version);
  if (action === 'graph') return console.log(printTree(await graphOf(operands, command), json));
  if (action === 'why')
    return console.log(printWhy(await graphOf(operands.slice(0, 1), command), operands[1] ?? '', json));
  if (command.watch) return (await import('./watch.js')).buildOnChange(command);
  await build(command, new BuildContext());
}

async function graphOf(names: string[], command: Command): Promise<Graph> {
  const entries = await readEntries(names);
  const context = new BuildContext();
  if (!entries.some(({ path }) => isPage(path)))
    return describeGraph(await traceEntries(entries, command, context));
  const { tracePages } = await import('./pages/build-pages.js');
  return describeGraph((await tracePages(entries, command, context)).traced);
}
