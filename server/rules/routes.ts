import type { Route } from '../routing/route.js';

export const ruleRoutes: readonly Route[] = [];
