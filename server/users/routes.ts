import type { Route } from '../routing/route.js';

export const userRoutes: readonly Route[] = [];
