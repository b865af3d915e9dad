import type { TraceRecord } from '@galvatron/core';
import { computedImports, literal, shimRewrite, type Rewrite } from '@galvatron/core/bundle';
import type { Scan } from '@galvatron/core/scan';
import { REGISTRATION, REGISTRATION_END } from '#libs/globalized';
import { linkCalls } from './calls.js';
import { commentEdits } from './comments.js';
import { constantEdits, metaCode } from './environment.js';
import { esmBody } from './esm/index.js';
import { withHot } from './hot.js';
import { freeParameters } from './parameters.js';
import type { Fields } from './runtime/format.js';
import { sheetLoading } from './sheets.js';
import { suppliesFor } from './supplies.js';
import type { ModuleScript } from './module-script.js';
import { urlEdits, withUrls } from './urls.js';

export function defineScript(unit: ModuleScript, format: Scan['format']): Rewrite {
  const { record, scan } = unit;
  const fields: Fields = { id: record.id, format: format === 'umd' ? 'script' : format };
  const body = format === 'esm' ? esmBody(unit, fields) : plainBody(unit, format);
  const { declaration, loads } = sheetLoading(unit);
  const computed = computedImports(unit.path, scan, {
    id: record.id,
    load: `${unit.handle}.load`,
    loads,
    scanner: unit.scanner,
  });
  const calls = linkCalls(unit, fields, loads).concat(computed.edits);
  const constants = constantEdits(unit).concat(urlEdits(unit));
  const meta = metaCode(unit, constants);
  const setup = meta.setup + computed.declaration + declaration;
  const needsHandle = setup !== '' || (format !== 'esm' && calls.length + meta.edits.length > 0);
  const { uses, parameters, edits } = suppliesFor(unit, format, needsHandle);
  body.edits = body.edits.concat(calls, constants, meta.edits, edits, commentEdits(unit));

  if (parameters.length > 0) {
    fields.uses = uses;
    body.head = `function(${parameters.join()}){${setup}return ${body.head}`;
    body.tail += '}';
  }
  if (format === 'amd' || scan.metas.length > 0 || uses.includes('__filename') || uses.includes('__dirname'))
    fields.path = record.relative;
  if (uses.includes('process')) fields.env = Object.entries(record.env);
  if (format === 'amd') fields.amd = record.amd;
  if (record.platform === 'node') fields.node = 1;
  if (record.nodeModule && (fields.imports || fields.lazy)) fields.nodeDefault = 1;
  if (record.format === 'esm' && format !== 'esm') fields.transpiled = 1;
  const base = unit.followsBundle ? `${unit.handle}_base` : undefined;
  const script = { record, source: scan.source, imports: unit.traced, base };
  return register(withUrls(unit, withHot(script, describe(fields, body))));
}

/** Defines a module whose value is an expression that takes the place of the whole source. */
export function defineData(record: TraceRecord, source: string, expression: string): Rewrite {
  const edits = [{ start: 0, end: source.length, text: expression }];
  const body = { head: 'function(){return ', edits, tail: '}' };
  return register(
    withHot({ record, source, imports: [] }, describe({ id: record.id, format: 'data' }, body)),
  );
}

function plainBody(unit: ModuleScript, format: Scan['format']): Rewrite {
  const parameters = format === 'amd' ? 'define,require,requirejs' : 'exports,require,module';
  const { path, scan, record, scanner } = unit;
  if (record.shim) {
    const { head, edits, tail } = shimRewrite(path, scan, record.shim, scanner);
    return { head: `function(${parameters}){${head}`, edits, tail: `${tail}}` };
  }
  return { head: `function(${freeParameters(unit, parameters)}){`, edits: [], tail: '\n}' };
}

function describe(fields: Fields, { head, edits, tail }: Rewrite): Rewrite {
  return { head: `${literal(fields).slice(0, -1)},"factory":${head}`, edits, tail: `${tail}}` };
}

function register({ head, edits, tail }: Rewrite): Rewrite {
  return { head: REGISTRATION + head, edits, tail: tail + REGISTRATION_END };
}
