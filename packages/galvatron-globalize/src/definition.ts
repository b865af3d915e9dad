import type { Scan } from '@galvatron/core/scan';
import { commentEdits } from './comments.js';
import { replace, type Edit, type Rewrite } from './edits.js';
import { esmBody } from './esm/index.js';
import { unlessEmpty } from './esm/tables.js';
import { literal } from './literal.js';
import { REGISTRY, type Definition, type Target } from './runtime/format.js';
import { suppliesFor } from './supplies.js';
import type { Unit } from './unit.js';

type Fields = Omit<Definition, 'factory'>;

/** The user's code as a function, and what the runtime must know to call it. */
export interface Body extends Rewrite {
  fields?: Partial<Fields>;
}

/** The registry, made by whichever bundle loads first. It declares nothing, so it works in any kind of script. */
export const REGISTRY_CODE = `((typeof globalThis=="object"?globalThis:self).${REGISTRY}=typeof ${REGISTRY}=="object"?${REGISTRY}:[])`;

/** How every globalized file starts. */
export const REGISTRATION = `;${REGISTRY_CODE}.push(`;

export function defineScript(unit: Unit, format: Scan['format']): Rewrite {
  const { record, scan, handle } = unit;
  const body = format === 'esm' ? esmBody(unit) : plainBody(format);
  const { requires, lazy, edits } = linkCalls(unit);
  for (const { start, end } of scan.metas) edits.push(replace(scan.source, start, end, `${handle}.meta`));
  const { uses, hidden } = suppliesFor(unit, format, edits.length > 0);
  const parameters = [...uses.map((name) => (name === 'handle' ? handle : name)), ...hidden];

  const needsPath =
    format === 'amd' || scan.metas.length > 0 || uses.includes('__filename') || uses.includes('__dirname');
  const fields: Fields = {
    id: record.id,
    format: format === 'umd' ? 'script' : format,
    ...body.fields,
    requires: unlessEmpty([...requires]),
    lazy: unlessEmpty([...lazy]),
    uses: parameters.length > 0 ? uses : undefined,
    path: needsPath ? record.relative : undefined,
    env: uses.includes('process') ? Object.entries(record.env) : undefined,
    amd: format === 'amd' ? record.amd : undefined,
    node: flag(record.platform === 'node'),
    nodeDefault: flag(record.nodeModule && (body.fields?.imports || lazy.size > 0)),
    transpiled: flag(record.format === 'esm' && format !== 'esm'),
  };
  const isScoped = parameters.length > 0;
  return register(fields, {
    head: isScoped ? `function(${parameters.join()}){return ${body.head}` : body.head,
    edits: body.edits.concat(edits, commentEdits(unit)),
    tail: isScoped ? `${body.tail}}` : body.tail,
  });
}

/** Defines a module whose value is an expression that takes the place of the whole source. */
export function defineData(id: string, source: string, expression: string): Rewrite {
  const edits = [{ start: 0, end: source.length, text: expression }];
  return register({ id, format: 'data' }, { head: 'function(){return ', edits, tail: '}' });
}

function register(fields: Fields, { head, edits, tail }: Rewrite): Rewrite {
  return {
    head: `${REGISTRATION}${literal(fields).slice(0, -1)},"factory":${head}`,
    edits,
    tail: `${tail}});\n`,
  };
}

function plainBody(format: Scan['format']): Body {
  const parameters = format === 'amd' ? 'define,require,requirejs' : 'exports,require,module';
  return { head: `function(${parameters}){`, edits: [], tail: '\n}' };
}

function linkCalls(unit: Unit): { requires: Map<string, Target>; lazy: Map<string, Target>; edits: Edit[] } {
  const [requires, lazy] = [new Map<string, Target>(), new Map<string, Target>()];
  const edits: Edit[] = [];
  for (const request of unit.scan.requests) {
    const { kind, specifier, keyword } = request;
    const target = kind === 'import' ? undefined : unit.targetOf(request);
    if (target === undefined) continue;
    if (keyword === undefined) {
      requires.set(specifier, target);
    } else if (typeof target === 'string' || !('external' in target) || target.global) {
      // Any other `import()` is left for the host to load.
      lazy.set(specifier, target);
      edits.push({ start: keyword, end: keyword + 'import'.length, text: `${unit.handle}.load` });
    }
  }
  return { requires, lazy, edits };
}

function flag(condition: unknown): 1 | undefined {
  return condition ? 1 : undefined;
}
