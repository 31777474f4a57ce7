import { createForm } from 'formweave'
import { bindForm } from 'formweave/dom'
import { joinRoom } from 'formweave/sync'
import { options, room } from './note.js'

const form = createForm(options)
bindForm(document.forms[0], form)
joinRoom(form, room)
