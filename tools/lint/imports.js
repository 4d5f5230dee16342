import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { root } from '../lib/project.js';

/**
 * The file that a relative import names, as a path from the project's root. Undefined for a package.
 * @param {string} importer a path from the project's root
 * @param {string} specifier
 * @returns {string | undefined}
 */
export function importedFile(importer, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const base = resolve(root, dirname(importer), specifier.replace(/\.js$/, ''));
  const file = [`${base}.ts`, resolve(base, 'index.ts')].find((candidate) => existsSync(candidate));
  return file && fromRoot(file);
}

/**
 * @param {string} file
 * @returns {string}
 */
const fromRoot = (file) => relative(root, file).split(sep).join('/');

/**
 * Makes an ESLint rule that judges each import between two files of the project.
 * @param {(from: string, to: string, isDynamic: boolean) => string | undefined} findFault
 * @returns {import('eslint').Rule.RuleModule}
 */
export function importRule(findFault) {
  return {
    meta: { type: 'problem', schema: [] },
    create(context) {
      const from = fromRoot(context.physicalFilename);
      /** @param {import('eslint').Rule.Node & { source?: { type: string, value?: unknown } | null }} node */
      function check(node) {
        const to =
          node.source?.type === 'Literal' ? importedFile(from, String(node.source.value)) : undefined;
        const message = to && findFault(from, to, node.type === 'ImportExpression');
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
}
