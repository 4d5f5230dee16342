import type { Route } from '../routing/route.js';

export const backupRoutes: readonly Route[] = [];
