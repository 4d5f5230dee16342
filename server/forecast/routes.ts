import type { Route } from '../routing/route.js';

export const forecastRoutes: readonly Route[] = [];
