<!-- A sub-form: it knows an address, and nothing of the form that the address is part of. -->
<script setup lang="ts">
import type { Address } from '@formweave-examples/shared/supplier-form.ts'
import type { Form } from '@formweave/core'
import FormField from './FormField.vue'

defineProps<{ form: Form<Address>; legend: string }>()
</script>

<template>
  <fieldset>
    <legend>{{ legend }}</legend>
    <FormField :form path="street" label="Street" />
    <FormField :form path="city" label="City" />
  </fieldset>
</template>
