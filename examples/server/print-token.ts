import { readConfig } from './config.ts'
import { signToken } from './tokens.ts'

const [user = 'developer', form = '*', access = 'write'] = process.argv.slice(2)
const payload = { sub: user, name: user, forms: { [form]: access } }
console.log(await signToken(payload, readConfig().JWT_SECRET))
