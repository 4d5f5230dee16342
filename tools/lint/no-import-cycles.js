// Unlike the usual plugins, this counts imports of types: a reader follows those too.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../lib/project.js';
import { importedFile, importRule } from './imports.js';

/** @type {Map<string, string[]>} */
const importsByFile = new Map();

export const noImportCycles = importRule((from, to) => {
  const path = findPath(to, from, new Set());
  return path && `These files import each other: ${[from, ...path].join(' → ')}`;
});

/**
 * @param {string} from
 * @param {string} to
 * @param {Set<string>} visited
 * @returns {string[] | undefined}
 */
function findPath(from, to, visited) {
  if (from === to) return [to];
  if (visited.has(from)) return undefined;
  visited.add(from);
  for (const next of importsOf(from)) {
    const rest = findPath(next, to, visited);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/**
 * @param {string} file
 * @returns {string[]}
 */
function importsOf(file) {
  const imports =
    importsByFile.get(file) ??
    ts
      .preProcessFile(readFileSync(join(root, file), 'utf8'))
      .importedFiles.flatMap(({ fileName }) => importedFile(file, fileName) ?? []);
  importsByFile.set(file, imports);
  return imports;
}
