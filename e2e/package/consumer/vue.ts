import { formProps, useField, useForm } from 'formweave/vue'
import { useRoom } from 'formweave/vue/sync'
import { createApp, h } from 'vue'
import { options, room } from './note.js'

createApp({
  setup() {
    const form = useForm(options)
    const { props } = useField(form, 'text')
    const { isReady } = useRoom(form, room)
    return () =>
      h('form', { ...formProps(form) }, isReady.value ? h('input', { ...props.value }) : [])
  },
}).mount('#vue')
