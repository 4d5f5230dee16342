export { ComingUp } from './coming-up';
export { ScheduleAlerts } from './schedule-alerts';
export { provideAgenda } from './state/provide-agenda';
