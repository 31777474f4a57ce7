<script setup lang="ts">
import { supplierOptions } from '@formweave-examples/shared/supplier-form.ts'
import { formProps, useForm, useFormState } from '@formweave/vue'
import AddressFields from './AddressFields.vue'
import FormField from './FormField.vue'

const form = useForm(supplierOptions)
const isValidating = useFormState(form, (form) => form.isValidating)
</script>

<template>
  <form v-bind="formProps(form)">
    <header>
      <h1>New supplier</h1>
      <p>A form for one person, with no room. The code ACME is taken.</p>
    </header>
    <FormField :form path="name" label="Company name" />
    <FormField :form path="code" label="Supplier code" />
    <FormField :form path="isVatRegistered" label="Registered for VAT" type="checkbox" />
    <FormField :form path="vatNumber" label="VAT number" />
    <AddressFields :form="form.scope('office')" legend="Office" />
    <AddressFields :form="form.scope('warehouse')" legend="Warehouse" />
    <footer>
      <button type="reset">Reset</button>
      <p v-if="isValidating" class="hint">Checking the code…</p>
      <button type="submit">Add supplier</button>
    </footer>
  </form>
</template>
