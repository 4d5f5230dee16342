import type { Route } from '../routing/route.js';

export const reportRoutes: readonly Route[] = [];
