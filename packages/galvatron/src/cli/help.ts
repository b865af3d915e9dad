export const HELP = `Bundles ES modules, CommonJS, AMD, TypeScript and JSX.

Usage:
  galvatron <entries…> -o <file or folder> [options]
  galvatron graph <entry> [--json]            Print the tree of dependencies
  galvatron why <entry> <file or package>     Print the shortest chain of imports to it

Options:
  -o, --output <path>     A .js file for one bundle, or a folder for one bundle per entry
      --vendor <file>     Put installed packages into this second bundle
      --sourcemap         Write a source map beside each bundle
      --name <global>     Make a UMD library with this global name
      --format <format>   script (default) or esm
      --platform <name>   browser (default) or node
      --external <name>   Leave a package to the host. name=Global reads a global. Repeatable
      --env <KEY=value>   Set what modules see in process.env. Repeatable
      --report <file>     Write an HTML page that shows what the bundle holds, and why
  -w, --watch             Build again whenever a file of the graph changes
  -h, --help              Print this
  -v, --version           Print the version

Example:
  galvatron src/main.js -o dist/app.js --sourcemap --env NODE_ENV=production`;
