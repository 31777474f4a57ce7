/** The examples have no sign-in. Each window takes one of these roles instead. */
export const ROLES = [
  { name: 'Buyer', color: '#0f766e' },
  { name: 'Approver', color: '#a21caf' },
  { name: 'Finance', color: '#a16207' },
  { name: 'Warehouse', color: '#1d4ed8' },
] as const

export type Role = (typeof ROLES)[number]

export const findRole = (name: string | null | undefined): Role | undefined =>
  ROLES.find((role) => role.name === name)
