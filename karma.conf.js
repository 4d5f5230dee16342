import chromeLauncher from 'karma-chrome-launcher';
import karmaJasmine from 'karma-jasmine';
import { browserFlags, findBrowser } from './tools/lib/browser.js';
import { saveTally } from './tools/lib/tally.js';

function TallyReporter() {
  this.onRunComplete = (_browsers, { success, failed }) => saveTally('browser', { passed: success, failed });
}

export default async function configure(config) {
  process.env.CHROME_BIN = await findBrowser();
  config.set({
    frameworks: ['jasmine'],
    plugins: [karmaJasmine, chromeLauncher, { 'reporter:tally': ['type', TallyReporter] }],
    reporters: ['dots', 'tally'],
    client: { jasmine: { failSpecWithNoExpectations: true } },
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    browsers: ['Headless'],
    customLaunchers: { Headless: { base: 'ChromeHeadless', flags: browserFlags } },
    browserNoActivityTimeout: 120_000,
    browserDisconnectTimeout: 30_000,
    pingTimeout: 60_000,
  });
}
