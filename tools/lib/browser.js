import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_APPS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

/** @type {string[]} */
export const browserFlags = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  // Chromium will not start as root with its sandbox; everybody else keeps it.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** @returns {Promise<string>} the path of a Chrome or Chromium */
export async function findBrowser() {
  const { CHROME_BIN, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (CHROME_BIN) return CHROME_BIN;

  const windowsFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA];
  const installed = [
    ...PATH.split(delimiter).flatMap((folder) => COMMANDS.map((command) => join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...windowsFolders.flatMap((folder) => (folder ? WINDOWS_APPS.map((app) => join(folder, app)) : [])),
  ].find((path) => existsSync(path));
  if (installed) return installed;

  if (process.platform !== 'linux')
    throw new Error('Install Chrome, or set CHROME_BIN to a Chromium browser.');
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}
