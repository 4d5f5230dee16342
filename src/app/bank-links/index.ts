export { LinkAlerts } from './link-alerts';
