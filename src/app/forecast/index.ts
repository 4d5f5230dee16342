export { ForecastControl } from './forecast-control';
export { provideForecast } from './state/provide-forecast';
export { SafeToSpend } from './safe-to-spend';
export { ShortfallAlerts } from './shortfall-alerts';
