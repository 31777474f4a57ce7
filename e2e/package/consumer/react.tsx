import { formProps, useField, useForm } from 'formweave/react'
import { useRoom } from 'formweave/react/sync'
import { createRoot } from 'react-dom/client'
import { options, room } from './note.js'

function Note() {
  const form = useForm(options)
  const text = useField(form, 'text')
  const { isReady } = useRoom(form, room)
  return <form {...formProps(form)}>{isReady && <input {...text.props} />}</form>
}

createRoot(document.querySelector('#react')!).render(<Note />)
