import type { Route } from '../routing/route.js';

export const reconciliationRoutes: readonly Route[] = [];
