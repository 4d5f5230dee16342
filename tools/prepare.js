// npm runs this before it packs cash, which it also does to install from a git URL. Either way the
// packages are there already. After a plain `npm install` in a checkout it spares `npm start` the work.
import { buildBrowser } from './lib/build-browser.js';
import { buildServer } from './lib/build-server.js';
import { noteInstalled } from './lib/install.js';

await buildServer();
await buildBrowser();
if (['ci', 'install'].includes(process.env.npm_command ?? '')) await noteInstalled();
