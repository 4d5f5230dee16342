import { importRule } from './imports.js';
import { BROWSER_LAYERS, OPEN_BROWSER_FOLDERS, SERVER_FEATURES, SERVER_LAYERS } from './layout.js';

export const importBoundaries = importRule((from, to, isDynamic) => {
  const [source, target] = [from.split('/'), to.split('/')];
  if (source[0] !== target[0]) return 'The browser imports from the server through @contract alone.';
  return source[0] === 'server'
    ? serverFault(source.slice(1), target.slice(1))
    : browserFault(source.slice(2), target.slice(2), isDynamic);
});

/**
 * @param {string[]} from the parts of a path below server/
 * @param {string[]} to
 * @returns {string | undefined}
 */
function serverFault([fromLayer = '', fromFeature = ''], [toLayer = '', feature = '', ...inner]) {
  const fault = layerFault(SERVER_LAYERS, fromLayer, toLayer);
  const isFromFeature = fromLayer === 'features';
  if (fault || toLayer !== 'features' || (isFromFeature && fromFeature === feature)) return fault;
  if (isFromFeature && !SERVER_FEATURES[fromFeature]?.includes(feature))
    return `${fromFeature} does not list ${feature} in tools/lint/layout.js.`;
  if (isFromFeature && dependsOn(feature, fromFeature)) return `${feature} uses ${fromFeature} in turn.`;
  // Routes and jobs stay out of the index, so that a command does not load them.
  const entries = fromLayer === 'http' ? /^(index|jobs|([\w-]+[-/])?routes)\.ts$/ : /^index\.ts$/;
  return entries.test(inner.join('/')) ? undefined : `Import from ${feature} through its index.ts.`;
}

/**
 * @param {string} feature
 * @param {string} other
 * @param {string[]} path the features that lead here
 * @returns {boolean}
 */
function dependsOn(feature, other, path = []) {
  const used = path.includes(feature) ? [] : (SERVER_FEATURES[feature] ?? []);
  return used.some((next) => next === other || dependsOn(next, other, [...path, feature]));
}

/**
 * @param {string[]} from the parts of a path below src/app/
 * @param {string[]} to
 * @param {boolean} isDynamic
 * @returns {string | undefined}
 */
function browserFault(from, [folder = '', ...inner], isDynamic) {
  const isFromTop = from.length <= 1;
  if (from[0] === folder || (isFromTop && inner.length === 0)) return undefined;
  const fault = isFromTop ? undefined : layerFault(BROWSER_LAYERS, from[0] ?? '', folder);
  const file = inner.join('/');
  const isOpen =
    OPEN_BROWSER_FOLDERS.includes(folder) ||
    file === 'index.ts' ||
    (isDynamic && file.endsWith('.routes.ts'));
  return fault ?? (isOpen ? undefined : `Import from ${folder} through its index.ts.`);
}

/**
 * @param {string[]} layers
 * @param {string} from
 * @param {string} to
 * @returns {string | undefined}
 */
function layerFault(layers, from, to) {
  if (!layers.includes(from) || !layers.includes(to))
    return 'Give the new folder its place in tools/lint/layout.js.';
  return layers.indexOf(to) > layers.indexOf(from)
    ? `${from} lies below ${to}, and may not import from it.`
    : undefined;
}
