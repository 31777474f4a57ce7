import { findRole, ROLES, type Role } from './roles.ts'

const url = new URL(location.href)

/** The role named by `?as=`, else this tab's own, else the one after the last that was handed out. */
function takeRole(): Role {
  const last = ROLES.findIndex(({ name }) => name === localStorage.getItem('last-role'))
  const role =
    findRole(url.searchParams.get('as') ?? sessionStorage.getItem('role')) ??
    ROLES[(last + 1) % ROLES.length]!
  sessionStorage.setItem('role', role.name)
  localStorage.setItem('last-role', role.name)
  return role
}

export const user = takeRole()

/** The order's id. It stands in the URL, so that sharing the order is sharing the address. */
export const orderId = url.searchParams.get('id') || crypto.randomUUID().slice(0, 8)

url.search = `${new URLSearchParams({ id: orderId })}`
history.replaceState(null, '', url)
