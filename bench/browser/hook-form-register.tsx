import { hookFormApp } from './hook-form-app.tsx'
import { offer } from './probe.ts'
import { row } from './row.tsx'

offer(hookFormApp(({ register }, name) => row(name, <input {...register(name)} />)))
