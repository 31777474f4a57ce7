import type { Access, AccessRequest } from '@formweave/server'
import { jwtVerify, SignJWT } from 'jose'
import { z } from 'zod'

const access = z.union([
  z.enum(['none', 'read', 'write', 'admin']),
  z.object({ write: z.string().array() }),
])

const claims = z.object({
  sub: z.string(),
  name: z.string().optional(),
  /** What the user may do, by the id of a form. `*` stands for every other. */
  forms: z.record(z.string(), access),
})

export interface Member {
  id: string
  name: string | undefined
  forms: Map<string, Access>
}

/** What your application does once it knows who is asking for which form. */
export function signToken(payload: unknown, secret: string): Promise<string> {
  return new SignJWT(claims.parse(payload))
    .setProtectedHeader({ alg: 'HS256' })
    .setExpirationTime('1h')
    .sign(Buffer.from(secret))
}

/** Throws for a token that is missing, forged or expired. */
export async function verifyToken(token: string | undefined, secret: string): Promise<Member> {
  const options = { algorithms: ['HS256'], requiredClaims: ['exp'] }
  const { payload } = await jwtVerify(token ?? '', Buffer.from(secret), options)
  const { sub, name, forms } = claims.parse(payload)
  return { id: sub, name, forms: new Map(Object.entries(forms)) }
}

export function accessByToken({ user, id }: AccessRequest<Member>): Access {
  return user?.forms.get(id) ?? user?.forms.get('*') ?? 'none'
}
