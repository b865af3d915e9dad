import { expect, onTestFinished, test, vi } from 'vitest';
import { project } from '#testing/project';
import { mayHaveDecorator, mayHaveEnumConstants } from './text-checks.js';
import { compile } from './index.js';
import { parse } from './syntax-tree.js';
import { built, tsconfig } from './testing/projects.js';

vi.mock('./syntax-tree.js', { spy: true });

const FILES = {
  'main.tsx': `import Button, { type ButtonProps } from './Button'; import { Card } from './Card'
    import View from './View'; import { Kind } from './model'; import old from './old'; import { sum } from './sum'
    import type { Theme } from '@acme/theme'
    out(<Button label="follow @us" />, <Card />, <View />, Kind.B, old, sum(1, 2))`,
  'Button.tsx': `import type { ButtonBase } from './model'; import { ButtonSize } from './model'
    export interface ButtonProps extends ButtonBase { label: string }
    function Button({ label }: ButtonProps) { return <b title={ButtonSize}>{label}</b> }
    export default Button`,
  'Card.tsx': 'const Card = () => <p />\ntype CardProps = {}\nexport { Card, type CardProps }',
  'View.jsx': 'export default class View { /** @returns a list */ render() { return <ul><li /></ul> } }',
  'model.ts': `export interface ButtonBase {}\nexport const ButtonSize = 1
    export enum Kind { A = 'a', /* The other. */ B = 'b' }\nexport class Store { mail = 'a@b.c' }`,
  'old.js': '/**\n * @module old\n */\nmodule.exports = class {}',
  'sum.js': 'export const sum = (a, b) => a + b',
  'node_modules/react/jsx-runtime.js': 'exports.jsx = exports.jsxs = () => 0',
};

test.for([{}, { experimentalDecorators: true, emitDecoratorMetadata: true }])(
  'ordinary JSX, TypeScript, CommonJS and ES modules get no syntax tree, with %j',
  async (options) => {
    vi.mocked(parse).mockClear();
    const spawn = vi.spyOn(process.getBuiltinModule('node:child_process'), 'spawnSync');
    onTestFinished(() => spawn.mockRestore());
    const scannedForJsx = [];
    const transform = (file, context) =>
      compile()(file, { ...context, hasJsx: () => (scannedForJsx.push(file.extname), context.hasJsx()) });
    const { run } = await built(project({ ...FILES, 'tsconfig.json': tsconfig(options) }), 'main.tsx', {
      transform,
    });
    expect(run()).toHaveLength(6);
    expect(vi.mocked(parse).mock.calls.map(([path]) => path)).toEqual([]);
    expect(new Set(scannedForJsx)).toEqual(new Set(['.js']));
    expect(spawn).not.toHaveBeenCalled();
  },
);

test.for([
  '@a class A {}',
  'x = [@a class {}]',
  'class A {@a b}',
  '/* a */ @a class A {}',
  'class A { m(@é a) {} }',
])('%j may have a decorator', (text) => expect(mayHaveDecorator(text)).toBe(true));

test.for([
  'const enum A { B }',
  'enum A { B = c }',
  `enum A { /* } */ B = '}' + c }`,
  'enum A { B = `${c}` }',
])('%j may have constants', (text) => expect(mayHaveEnumConstants(text)).toBe(true));
