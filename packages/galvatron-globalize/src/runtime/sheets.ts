// Emitted into each module whose `import()` has stylesheets, since an older runtime may be the first on the page.
import { loadSheets, type SheetUrls } from '#libs/page';

declare const call: { base?: string; sheets: SheetUrls[]; loading?: Promise<unknown> };

call.loading = loadSheets(call.base, call.sheets);
