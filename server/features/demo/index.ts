export { fillDemoBook } from './demo-book.js';
