import { showHeader } from '@formweave-examples/shared/page/header.ts'
import { supplierOptions, type Address } from '@formweave-examples/shared/supplier-form.ts'
import { createForm, type Form } from '@formweave/core'
import { bindForm } from '@formweave/dom'

const form = createForm(supplierOptions)

addAddressFields(document.getElementById('office')!, form.scope('office'))
addAddressFields(document.getElementById('warehouse')!, form.scope('warehouse'))
bindForm(document.querySelector('form')!, form)
form.subscribe(showState)
showState()
showHeader()

/** A sub-form: one template, whose names are relative to whichever address it is given. */
function addAddressFields(fieldset: HTMLElement, address: Form<Address>): void {
  const template = document.querySelector<HTMLTemplateElement>('#address')!
  fieldset.append(template.content.cloneNode(true))
  for (const attribute of ['name', 'data-error-for']) {
    for (const element of fieldset.querySelectorAll(`[${attribute}]`)) {
      element.setAttribute(attribute, `${address.path}.${element.getAttribute(attribute)}`)
    }
  }
}

function showState(): void {
  document.getElementById('vat-number')!.hidden = !form.isEnabledAt('vatNumber')
  document.getElementById('checking')!.hidden = !form.isValidating
}
