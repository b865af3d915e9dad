import type { Scan } from '@galvatron/core/scan';
import { commentEdits } from './comments.js';
import { replace, type Edit, type Rewrite } from './edits.js';
import { esmBody } from './esm/index.js';
import { literal } from './literal.js';
import { freeParameters } from './parameters.js';
import { REGISTRY, type Definition } from './runtime/format.js';
import { suppliesFor } from './supplies.js';
import type { Unit } from './unit.js';

/** What the runtime must know to call a factory. */
export type Fields = Omit<Definition, 'factory'>;

/** The registry, made by whichever bundle loads first. It declares nothing, so it works in any kind of script. */
export const REGISTRY_CODE = `((typeof globalThis=="object"?globalThis:self).${REGISTRY}=typeof ${REGISTRY}=="object"?${REGISTRY}:[])`;

/** How every globalized file starts. */
export const REGISTRATION = `;${REGISTRY_CODE}.push(`;

export function defineScript(unit: Unit, format: Scan['format']): Rewrite {
  const { record, scan, handle } = unit;
  const fields: Fields = { id: record.id, format: format === 'umd' ? 'script' : format };
  const body = format === 'esm' ? esmBody(unit, fields) : plainBody(unit, format);
  const edits = linkCalls(unit, fields);
  scan.metas.forEach(({ start, end }) => edits.push(replace(scan.source, start, end, `${handle}.meta`)));
  const { uses, hidden } = suppliesFor(unit, format, edits.length > 0);
  body.edits = body.edits.concat(edits, commentEdits(unit));

  if (uses.length + hidden.length > 0) {
    fields.uses = uses;
    const parameters = uses.map((name) => (name === 'handle' ? handle : name)).concat(hidden);
    body.head = `function(${parameters.join()}){return ${body.head}`;
    body.tail += '}';
  }
  if (
    format === 'amd' ||
    scan.metas.length > 0 ||
    uses.includes('__filename') ||
    uses.includes('__dirname')
  ) {
    fields.path = record.relative;
  }
  if (uses.includes('process')) fields.env = Object.entries(record.env);
  if (format === 'amd') fields.amd = record.amd;
  if (record.platform === 'node') fields.node = 1;
  if (record.nodeModule && (fields.imports || fields.lazy)) fields.nodeDefault = 1;
  if (record.format === 'esm' && format !== 'esm') fields.transpiled = 1;
  return register(fields, body);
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

function plainBody(unit: Unit, format: Scan['format']): Rewrite {
  const parameters = format === 'amd' ? 'define,require,requirejs' : 'exports,require,module';
  return { head: `function(${freeParameters(unit, parameters)}){`, edits: [], tail: '\n}' };
}

/** Lists the targets of `require` and `import()` in `fields`, and gives the edits that send the latter to the runtime. */
function linkCalls(unit: Unit, fields: Fields): Edit[] {
  const edits: Edit[] = [];
  let listed: Set<string> | undefined;
  unit.scan.requests.forEach(({ specifier, kind, start, optional, keyword, written }) => {
    if (written) edits.push({ start, end: written.end, text: literal(specifier) });
    const target = kind === 'import' ? undefined : unit.targetOf(specifier, kind, start, optional);
    if (target === undefined) return;
    if (keyword !== undefined) {
      // The host loads what is left to it.
      if (typeof target !== 'string' && 'external' in target && !target.global) return;
      edits.push({ start: keyword, end: keyword + 'import'.length, text: `${unit.handle}.load` });
    }
    const key = keyword === undefined ? specifier : `\0${specifier}`;
    if (listed?.has(key)) return;
    (listed ??= new Set()).add(key);
    (fields[keyword === undefined ? 'requires' : 'lazy'] ??= []).push([specifier, target]);
  });
  return edits;
}
