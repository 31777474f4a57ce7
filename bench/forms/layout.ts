/** A text field, with its path in both spellings. */
export interface Field {
  readonly name: string
  readonly path: readonly (string | number)[]
  readonly initial: string
}

export type Row = Record<string, string>

/** A form's values, and its fields in order. Without `columns` it is flat; with them it has `rows`. */
export interface Layout {
  readonly values: Record<string, unknown>
  readonly fields: readonly Field[]
  readonly columns?: readonly string[]
}

export type Shape = 'flat' | 'rows of 10'

function fieldAt(path: Field['path'], index: number): Field {
  return { name: path.join('.'), path, initial: `text ${index}` }
}

/** Parsed from JSON, as values from a server are, which decides how the engine lays them out. */
function asLoaded(values: object): Layout['values'] {
  return JSON.parse(JSON.stringify(values))
}

export function flat(size: number): Layout {
  const fields = Array.from({ length: size }, (_, index) => fieldAt([`field${index}`], index))
  const values = Object.fromEntries(fields.map(({ name, initial }) => [name, initial]))
  return { values: asLoaded(values), fields }
}

export function table(height: number, width: number): Layout {
  const columns = Array.from({ length: width }, (_, index) => `column${index}`)
  const fields: Field[] = []
  const rows = Array.from({ length: height }, (_, index) => {
    const row: Row = {}
    for (const column of columns) {
      const field = fieldAt(['rows', index, column], fields.length)
      fields.push(field)
      row[column] = field.initial
    }
    return row
  })
  return { values: asLoaded({ rows }), fields, columns }
}

export function layoutOf(shape: Shape, size: number): Layout {
  return shape === 'flat' ? flat(size) : table(size / 10, 10)
}

/** A schema of the layout, from a schema library's three constructors. */
export function schemaOf<Schema>(
  { fields, columns }: Layout,
  make: {
    text(): Schema
    object(entries: Record<string, Schema>): Schema
    array(item: Schema): Schema
  },
): Schema {
  const texts = (keys: readonly string[]): Schema =>
    make.object(Object.fromEntries(keys.map((key) => [key, make.text()])))
  if (columns) return make.object({ rows: make.array(texts(columns)) })
  return texts(fields.map((field) => field.name))
}
