import * as v from 'valibot'
import { schemaOf, type Layout } from './layout.ts'

type Texts = v.ObjectSchema<Record<string, v.StringSchema<undefined>>, undefined>

/** Formisch types paths from the schema, and ours are made at run time: these stand for them all. */
export type AnySchema = v.ObjectSchema<{ rows: v.ArraySchema<Texts, undefined> }, undefined>
export type AnyPath = ['rows', number, string]

/** Formisch builds its fields from a Valibot schema, which it does not run before a submit. */
export function formischSchema(layout: Layout): AnySchema {
  const make = { text: v.string, object: v.object, array: v.array }
  return schemaOf<v.GenericSchema>(layout, make) as AnySchema
}
