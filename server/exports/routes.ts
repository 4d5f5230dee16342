import type { Route } from '../routing/route.js';

export const exportRoutes: readonly Route[] = [];
