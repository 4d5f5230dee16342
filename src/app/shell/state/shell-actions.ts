import { createActionGroup, emptyProps } from '@ngrx/store';

export const ShellActions = createActionGroup({
  source: 'Shell',
  events: {
    'New Entry Requested': emptyProps(),
    'Privacy Toggled': emptyProps(),
    'Palette Opened': emptyProps(),
    'Key List Opened': emptyProps(),
    'Page List Opened': emptyProps(),
  },
});
