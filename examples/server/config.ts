import { z } from 'zod'

const list = z.string().transform((text) => text.split(',').map((item) => item.trim()))

const environment = z
  .object({
    JWT_SECRET: z.string('set it to a random string of 32 characters or more').min(32),
    HOST: z.string().default('127.0.0.1'),
    PORT: z.coerce.number().int().min(0).max(65535).default(8080),
    SQLITE_FILE: z.string().default('.data/forms.sqlite'),
    DATABASE_URL: z.string().optional(),
    REDIS_URL: z.string().optional(),
    ALLOWED_ORIGINS: list.optional(),
    LOG_LEVEL: z.enum(['info', 'warn', 'error', 'silent']).default('info'),
  })
  .refine(({ DATABASE_URL, REDIS_URL }) => DATABASE_URL || !REDIS_URL, {
    path: ['DATABASE_URL'],
    message: 'processes that share REDIS_URL must share a database too',
  })

/** The settings in the environment, where an empty variable is an unset one. Exits if any is wrong. */
export function readConfig(): z.output<typeof environment> {
  const given = Object.entries(process.env).filter(([, value]) => value)
  const { data, error } = environment.safeParse(Object.fromEntries(given))
  if (data) return data
  for (const { path, message } of error.issues) console.error(`${path.join('.')}: ${message}`)
  process.exit(1)
}
