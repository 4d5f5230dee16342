export { NotFoundPage } from './not-found-page';
export { provideShell } from './state/provide-shell';
export { Shell } from './shell';
