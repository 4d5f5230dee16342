import type { Route } from '../routing/route.js';

export const settlementRoutes: readonly Route[] = [];
