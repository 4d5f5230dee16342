export { fetchLink } from './fetch-link.js';
export { listLinks } from './present-link.js';
