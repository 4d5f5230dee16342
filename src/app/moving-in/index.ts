export { EXPORT_FILE } from './export-file';
