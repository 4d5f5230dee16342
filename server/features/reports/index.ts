export { CSV_MEDIA_TYPE, type CsvRow, csvStream } from './csv.js';
