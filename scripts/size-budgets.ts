/** What one import may weigh in an app's bundle, in bytes, minified and gzipped. */
export interface Budget {
  /** The names imported from each entry. React and Vue themselves are not counted. */
  imports: Record<string, string[]>
  /** The check fails above this. Raise it only for a feature that is worth its bytes. */
  ceiling: number
  /** What we aim for. A miss is printed, and the ceiling keeps it from growing. */
  target?: number
}

const HOOKS = ['useForm', 'useField', 'useFieldArray']
const CORE = { formweave: ['createForm'] }

export const budgets: Record<string, Budget> = {
  createForm: { ceiling: 9_000, target: 6_000, imports: CORE },
  'React hooks': { ceiling: 14_300, target: 9_000, imports: { 'formweave/react': HOOKS } },
  'Vue composables': { ceiling: 14_600, target: 9_000, imports: { 'formweave/vue': HOOKS } },
  'createForm, bindForm': { ceiling: 14_100, imports: { ...CORE, 'formweave/dom': ['bindForm'] } },
  'createForm, createHistory': {
    ceiling: 10_900,
    imports: { ...CORE, 'formweave/ot': ['createHistory'] },
  },
  'createForm, joinRoom': { ceiling: 30_800, imports: { ...CORE, 'formweave/sync': ['joinRoom'] } },
}
