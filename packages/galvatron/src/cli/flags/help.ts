export const HELP = `Bundles pages, ES modules, CommonJS, AMD, TypeScript and JSX, with their stylesheets and assets.

Usage:
  galvatron <entries…> -o <file or folder> [options]
  galvatron <pages…> -o <folder> [options]    Build a site from its HTML pages
  galvatron graph <entry> [--json]            Print the tree of dependencies
  galvatron why <entry> <file or package>     Print the shortest chain of imports to it

Output:
  -o, --output <path>       A .js file for one bundle, or a folder for one bundle per entry
      --vendor <file>       Put installed packages into this second bundle
      --styles <file>       Join all stylesheets into this file
      --split-styles        Give each bundle a stylesheet, and each import() one that loads with it
      --manifest <file>     Write what each entry needs, in the form of Vite's manifest, for a server
      --public-path <url>   What comes before an asset's path, or auto to follow the bundle
      --sourcemap           Write a source map beside each bundle
      --name <global>       Make a UMD library with this global name
      --format <format>     script (default) or esm
      --report <file>       Write an HTML page that shows what the bundle holds, and why

Production:
      --production          --link --minify --env NODE_ENV=production, and one stylesheet per bundle
      --link                Drop unused code. With --format esm, split it into chunks
      --minify              Minify scripts and stylesheets. Needs --link
      --target <list>       The oldest syntax to write, as in es2018 or chrome90,safari15. Needs --link
      --hash                Put hashes in file names, and write manifest.json. Needs --link
      --hash-manifest <name>  Another name for that manifest.json, from the output's folder

Input:
      --prune               Read only the parts of a package that are imported. --link does this too
      --platform <name>     browser (default) or node
      --external <name>     Leave a package to the host. name=Global reads a global. Repeatable
      --map <name=path>     Use a file or package for a name. name=false gives nothing. Repeatable
      --env <KEY=value>     Set what modules see in process.env and import.meta.env. Repeatable
      --define <NAME=value> Put JSON or another name in place of a global name. Repeatable
      --config <file>       A module that exports more of trace's options, such as shim

Developing:
  -w, --watch               Build again whenever a file of the graph changes
      --hot                 --watch, and put each edit into the open page, whoever serves it
      --serve               --hot, and serve the output folder
      --port <number>       The port for --hot and --serve (default 5180). 0 takes any free one

  -h, --help                Print this
  -v, --version             Print the version

Examples:
  galvatron index.html -o dist --serve
  galvatron index.html -o dist --production --hash
  galvatron src/main.js -o dist/app.js --prune --sourcemap --watch
  galvatron src/main.js -o dist/app.js --production`;
