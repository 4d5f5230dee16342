export { ForecastControl } from './forecast-control';
export { provideForecast } from './provide-forecast';
export { SafeToSpend } from './safe-to-spend';
export { ShortfallAlerts } from './shortfall-alerts';
