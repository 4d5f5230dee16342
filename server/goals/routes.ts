import type { Route } from '../routing/route.js';

export const goalRoutes: readonly Route[] = [];
