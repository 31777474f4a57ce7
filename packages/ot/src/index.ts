export { createHistory } from './history.ts'
export type { FormHistory, HistoryOptions } from './history.ts'
