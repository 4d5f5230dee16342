import type { Route } from '../routing/route.js';

export const importRoutes: readonly Route[] = [];
