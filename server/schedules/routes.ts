import type { Route } from '../routing/route.js';

export const scheduleRoutes: readonly Route[] = [];
