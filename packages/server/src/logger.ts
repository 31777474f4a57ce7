/** Where a server reports. `console` and pino fit as they are. */
export interface Logger {
  /** Connections and requests that were refused. */
  info(details: object, message: string): void
  /** Trouble that the server rides out, such as a pub/sub that is down. */
  warn(details: object, message: string): void
  /** A failure of the store or of one of your callbacks, given as `details.err`. */
  error(details: object, message: string): void
}

export const consoleLogger: Logger = {
  info: () => {},
  warn: (details, message) => console.warn(`Formweave: ${message}`, details),
  error: (details, message) => console.error(`Formweave: ${message}`, details),
}

const QUIET_MS = 5_000

/** Passes each warning or error on once in a while, so that an outage does not log every keystroke. */
export function withoutRepeats(logger: Logger): Logger {
  const quietUntil = new Map<string, number>()
  const report = (level: 'warn' | 'error') => (details: object, message: string) => {
    if (Date.now() < (quietUntil.get(message) ?? 0)) return
    quietUntil.set(message, Date.now() + QUIET_MS)
    logger[level](details, message)
  }
  return { info: logger.info.bind(logger), warn: report('warn'), error: report('error') }
}
