export { NotFoundPage } from './not-found-page';
export { provideShell } from './provide-shell';
export { Shell } from './shell';
