/** What one import may weigh in an app's bundle, in bytes, minified and gzipped. */
export interface Budget {
  /** The names imported from each entry. React and Vue themselves are not counted. */
  imports: Record<string, string[]>
  /** The check fails above this. Raise it only for a feature that is worth its bytes. */
  ceiling: number
}

const HOOKS = ['useForm', 'useField', 'useFieldArray']
const CORE = { formweave: ['createForm'] }

export const budgets: Record<string, Budget> = {
  createForm: { ceiling: 15_500, imports: CORE },
  'React hooks': { ceiling: 27_800, imports: { 'formweave/react': HOOKS } },
  'Vue composables': { ceiling: 27_600, imports: { 'formweave/vue': HOOKS } },
  'createForm, bindForm': { ceiling: 27_400, imports: { ...CORE, 'formweave/dom': ['bindForm'] } },
  'createForm, createHistory': {
    ceiling: 19_400,
    imports: { ...CORE, 'formweave/ot': ['createHistory'] },
  },
  'createForm, joinRoom': { ceiling: 57_800, imports: { ...CORE, 'formweave/sync': ['joinRoom'] } },
}
