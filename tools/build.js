import { buildBrowser } from './lib/build-browser.js';
import { buildServer } from './lib/build-server.js';
import { install } from './lib/install.js';

await install();
await buildServer();
await buildBrowser();
