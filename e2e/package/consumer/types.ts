import { createForm, type Form } from 'formweave'
import { createHistory } from 'formweave/ot'
import { joinRoom } from 'formweave/sync'

const form = createForm({ initialValues: { rows: [{ qty: 1 }] } })
export const qty: number | undefined = form.get('rows.0.qty')
// @ts-expect-error There is no such path.
form.get('rows.0.qyt')

const room = joinRoom(form, { url: 'ws://localhost', collection: 'notes', id: 'one' })
export const same: Form<{ rows: { qty: number }[] }> = room.form
// @ts-expect-error The values keep their type from one entry to the next.
room.form.set('rows.0.qty', 'one')
// @ts-expect-error It takes a form.
createHistory(room)
