// An ESLint rule that keeps imports running one way. docs/architecture.md draws the layers.
import { dirname, relative, resolve, sep } from 'node:path';
import { root } from './lib/project.js';

/** Lowest first. A folder may import from those before it, so a circle cannot form. */
const LAYERS = {
  server: [
    'contract',
    'statements',
    'ledger',
    'database',
    'routing',
    'book',
    'transactions',
    'settlements',
    'schedules',
    'accounts',
    'changes',
    'reconciliation',
    'rules',
    'matching',
    'recording',
    'imports',
    'goals',
    'forecast',
    'funding',
    'reports',
    'verify',
    'exports',
    'backups',
    'users',
    'demo',
    'http',
    'cli',
  ],
  'src/app': [
    'ui',
    'book',
    'duplicates',
    'transactions',
    'changes',
    'settlements',
    'reconciliation',
    'goals',
    'schedules',
    'forecast',
    'reports',
    'rules',
    'imports',
    'accounts',
    'overview',
    'backups',
    'users',
    'settings',
    'shell',
  ],
};

/** Browser folders that any feature may reach into. The others are entered through their `index.ts`. */
const OPEN_BROWSER_FOLDERS = ['ui', 'book'];

/**
 * @param {string} file
 * @returns {{ side: string, folder: string, inner: string, rank: number } | undefined}
 */
function locate(file) {
  const path = relative(root, file).split(sep).join('/');
  const found = Object.entries(LAYERS).find(([side]) => path.startsWith(`${side}/`));
  if (!found) return undefined;
  const [side, layers] = found;
  const [folder = '', ...inner] = path.slice(side.length + 1).split('/');
  const isTopFile = inner.length === 0 && !layers.includes(folder);
  return { side, folder, inner: inner.join('/'), rank: isTopFile ? layers.length : layers.indexOf(folder) };
}

/**
 * @param {string} file
 * @param {string} specifier
 * @param {boolean} isDynamic
 * @returns {string | undefined} why the import is not allowed
 */
function objection(file, specifier, isDynamic) {
  const from = locate(file);
  const to = locate(resolve(dirname(file), specifier));
  if (!from || !to || !specifier.startsWith('.')) return undefined;
  if (from.side !== to.side) return 'The browser imports from the server through @contract alone.';
  if (from.folder === to.folder) return undefined;
  if (from.rank < 0 || to.rank < 0) return 'Give the new folder its place in tools/import-boundaries.js.';
  if (to.rank > from.rank) return `${from.folder} lies below ${to.folder}, and may not import from it.`;
  const isInside = to.side === 'src/app' && !OPEN_BROWSER_FOLDERS.includes(to.folder) && to.inner !== '';
  const isLazyRoutes = isDynamic && to.inner.endsWith('.routes');
  return isInside && !isLazyRoutes ? `Import from ${to.folder} through its index.ts.` : undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const importBoundaries = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    /** @param {import('eslint').Rule.Node & { source?: import('estree').Expression | null }} node */
    function check(node) {
      if (node.source?.type !== 'Literal') return;
      const message = objection(
        context.filename,
        String(node.source.value),
        node.type === 'ImportExpression',
      );
      if (message) context.report({ node, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
