import type { Form } from '@formweave/core'
import { isRecord, valueTypesOf } from '@formweave/core/internal'
import { toDocument, type Json } from '@formweave/ot'
import type { RoomBridge } from '@formweave/ot/internal'
import { Shape } from '../client/shape.ts'
import { RoomError } from '../protocol.ts'
import type { RoomOptions } from './room.ts'

export function checkShapeOption(form: Form, { shape }: RoomOptions): void {
  if (!shape) return
  if (!Number.isSafeInteger(shape.version) || shape.version < 0) {
    throw new TypeError('Formweave: joinRoom needs "shape.version" to be a whole number, 0 or more')
  }
  if (!isRecord(form.values)) {
    throw new TypeError('Formweave: "shape" needs a form whose values are an object')
  }
}

/** The shape that the options declare for a form whose initial values are `defaults`. */
export function shapeOf(
  form: Form,
  bridge: RoomBridge,
  defaults: unknown,
  { shape }: RoomOptions,
): Shape {
  function migrate(part: Json, fromVersion: number): Json {
    try {
      const values = shape!.migrate!(bridge.decode(part) as Record<string, unknown>, fromVersion)
      if (!isRecord(values)) throw new TypeError('it must return the values, as a plain object')
      return toDocument(values, valueTypesOf(form))
    } catch (cause) {
      const reason = (cause as Error | undefined)?.message ?? cause
      const message = `Formweave: migrate failed on a document of shape ${fromVersion}: ${reason}`
      throw new RoomError('FW_SHAPE', message, { cause })
    }
  }
  const firstScope = bridge.toDocumentPath('') ?? []
  return new Shape({
    version: shape?.version ?? 0,
    migrate: shape?.migrate && migrate,
    scope: () => bridge.toDocumentPath('') ?? firstScope,
    defaults: () => bridge.encode(defaults),
  })
}

/** Tells the developer of fields that are `undefined` against their types. */
export function warnOfMissing(shape: Shape, document: Json, { collection, id }: RoomOptions): void {
  const paths =
    shape.isOlder(document) || shape.outdatedError(document) ? [] : shape.missingPaths(document)
  if (!paths.length) return
  console.warn(
    `Formweave: the document ${collection}/${id} lacks "${paths.join('", "')}". If the form has gained these since, give joinRoom a \`shape\` with a higher version to fill them in.`,
  )
}
