import { importType } from '@galvatron/core/scan';
import { isStylesheet } from '#libs/text';
import { computedLinks } from './computed-paths.js';
import type { TraceContext } from '../context.js';
import { deadRequests } from './dead-branches.js';
import { errorAt, traceError } from '../errors.js';
import { type Link, type Module } from '../module.js';
import { isUrl } from '#libs/resolve';
import { messageOf } from '#libs/errors';
import type { Targets } from './targets.js';
import { isInsideTry, type ModuleRequest, type Unresolved } from './unresolved.js';
import { warnOfUnsupported } from './unsupported.js';
import { urlLinks } from './urls.js';

/** Queries that change what an import gives in other tools. */
const FOREIGN_QUERY = /[?&](inline|react|component|init)(?:&|$)/;
/** How a component asks for a part of itself, as in `App.vue?type=style&lang.css`. */
const STYLE_QUERY = /\?.*(?:\btype=style\b|\blang\.(?:css|less|s[ac]ss|styl)\b)/;

/** Turns what one module asks for into its links. */
export class RequestLinker {
  readonly #importer: Module;
  readonly #targets: Targets;
  readonly #context: TraceContext;
  readonly #links = new Map<string, Link>();

  constructor(importer: Module, targets: Targets, context: TraceContext) {
    this.#importer = importer;
    this.#targets = targets;
    this.#context = context;
  }

  /** Adds the links to the module. `hasMatches` says that some came from a computed path. */
  link(): { unresolved: Unresolved[]; hasMatches: boolean } {
    const importer = this.#importer;
    const context = this.#context;
    const { scan, path } = importer;
    const requests: ModuleRequest[] = (context.settings.matchers ? this.#match() : scan?.requests) ?? [];
    const dead = scan && deadRequests(path, scan, context);
    const unresolved: Unresolved[] = [];

    requests.forEach((request) => {
      const { specifier, kind } = request;
      const type = this.#typeOf(request);
      const key = kind === 'import' && !type ? specifier : `${kind} ${type} ${specifier}`;
      const link = this.#add(key, { value: specifier, kind, target: undefined, type });
      if (dead?.has(request.start ?? -1) || (kind === 'dynamic' && isUrl(specifier))) return;
      const explain = this.#connect(link, request);
      const refusal = explain && this.#targets.refusalOf(link, importer);
      // A package that can do without the file goes on, but the user must learn why it was not found.
      if (refusal && (request.optional || isInsideTry(importer, request, context.scanner)))
        context.warn(errorAt(importer, request.start, refusal));
      else if (explain && !request.optional) unresolved.push({ importer, link, request, explain });
      if (link.target && !link.sheetText && !link.target.isWrapper)
        this.#warnOfWrongValue(request, link.target);
    });
    if (!scan || context.settings.matchers) return { unresolved, hasMatches: false };

    const computed = scan.computed.filter(({ start }) => !dead?.has(start));
    const matches = computedLinks(importer, computed, this.#targets, context);
    matches.forEach((match) => this.#add(`${match.kind} matched ${match.value}`, match));
    warnOfUnsupported(importer, context);
    if (scan.metas.length > 0) importer.links.push(...urlLinks(importer, this.#targets, context));
    return { unresolved, hasMatches: matches.length > 0 };
  }

  /** Gives the first link with this key. */
  #add(key: string, link: Link): Link {
    const known = this.#links.get(key);
    if (known) return known;
    this.#links.set(key, link);
    this.#importer.links.push(link);
    return link;
  }

  /** A named AMD module may lie elsewhere than its name says, with its neighbours beside it. */
  #connect(link: Link, { written }: ModuleRequest): Unresolved['explain'] | undefined {
    const explain = this.#targets.connect(link, this.#importer);
    if (!explain || !written) return explain;
    const beside = { ...link, value: written.specifier };
    if (this.#targets.connect(beside, this.#importer)) return explain;
    Object.assign(link, beside, { value: link.value });
    return undefined;
  }

  #typeOf({ kind, start }: ModuleRequest): Link['type'] {
    const type =
      start === undefined ? undefined : importType(this.#importer.scan?.source ?? '', { kind, start });
    if (type === undefined || type === 'json') return undefined;
    if (type === 'text') return type;
    this.#warn(
      start,
      `A bundle knows the import types 'json' and 'text', and 'css' for a stylesheet with no query, so '${type}' is ignored here.`,
    );
    return undefined;
  }

  #warnOfWrongValue({ specifier, start }: ModuleRequest, { path }: Module): void {
    if (path.endsWith('.node'))
      this.#warn(
        start,
        `'${specifier}' is a native addon, which a bundle cannot hold, so this gives only its path. List its package in \`external\`.`,
      );
    if (STYLE_QUERY.test(specifier) && !STYLE_QUERY.test(path) && !isStylesheet(path))
      this.#warn(
        start,
        `'${specifier}' gives no styles, because no file has that name. The transform that compiles the component must add one with \`context.addFile\`.`,
      );
    const query = specifier.includes('?') && FOREIGN_QUERY.exec(specifier)?.[1];
    if (query)
      this.#warn(
        start,
        `The query ?${query} is ignored. A bundle knows ?raw for the text, ?url for the URL, ?worker for a worker, and ?inline for the text of a stylesheet.`,
      );
  }

  #warn(offset: number | undefined, reason: string): void {
    this.#context.warn(errorAt(this.#importer, offset, { code: 'NOT_SUPPORTED', reason }));
  }

  #match(): ModuleRequest[] {
    const { file, format, scan, path, shim } = this.#importer;
    if (format === 'asset' || format === 'json' || format === 'text') return [];
    try {
      const specifiers = this.#context.settings.matchers?.flatMap((matcher) => matcher(file)) ?? [];
      if (specifiers.some((specifier) => typeof specifier !== 'string')) {
        throw new TypeError('It must return an array of strings.');
      }
      const needs = shim?.needs?.map(({ specifier }) => specifier) ?? [];
      return [...needs, ...specifiers, ...(shim?.starts ?? [])].map(
        (specifier) =>
          scan?.requests.find((request) => request.specifier === specifier) ?? { specifier, kind: 'require' },
      );
    } catch (cause) {
      throw traceError('MATCHER_FAILED', `A matcher failed: ${messageOf(cause)}`, { file: path, cause });
    }
  }
}
