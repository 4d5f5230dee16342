import type { EnvironmentProviders } from '@angular/core';

/** A development build replaces this file with devtools.development.ts, so the release has none of their code. */
export const devtoolsProviders: EnvironmentProviders[] = [];
